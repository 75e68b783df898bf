package dev.orthant.sets.closed;

/** A sum that keeps what its additions round away. */
public final class Sum {
    /** The spacing of doubles at 1. */
    public static final double EPSILON = 0x1p-52;

    /** A pass that corrects the one before gains 15 digits, so this many span all doubles. */
    public static final int MOST_PASSES = 45;

    private double high;
    private double low;
    private double magnitude;

    public void restart(double first) {
        high = first;
        low = 0;
        magnitude = Math.abs(first);
    }

    public void add(double term) {
        double sum = high + term;
        double taken = sum - high;
        low += (high - (sum - taken)) + (term - taken);
        high = sum;
        magnitude += Math.abs(term);
    }

    public double value() {
        return Double.isFinite(high) ? high + low : high;
    }

    /** Tells whether the sum is 0 for all that the rounding of its terms can show. */
    public boolean vanishes() {
        return Double.isFinite(magnitude) && Math.abs(value()) <= EPSILON * magnitude;
    }
}
