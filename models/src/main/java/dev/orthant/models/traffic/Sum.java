package dev.orthant.models.traffic;

/** A compensated sum, since a gap is the difference of two totals that agree in 14 digits. */
final class Sum {
    private double sum;
    private double lost;

    void add(double term) {
        double next = sum + term;
        double taken = next - sum;
        lost += (sum - (next - taken)) + (term - taken);
        sum = next;
    }

    double value() {
        return sum + lost;
    }
}
