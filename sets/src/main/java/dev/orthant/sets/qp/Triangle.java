package dev.orthant.sets.qp;

/** An upper triangular matrix R, stored by columns, each with room for one entry below the diagonal. */
final class Triangle {
    private final double[][] columns;

    Triangle(int capacity) {
        columns = new double[capacity][];
    }

    double[] column(int j) {
        if (columns[j] == null) {
            columns[j] = new double[j + 2];
        }
        return columns[j];
    }

    /** Replaces v by R⁻¹v. */
    void solve(int size, double[] v) {
        for (int j = size - 1; j >= 0; j--) {
            if (v[j] != 0) {
                double[] column = columns[j];
                double entry = v[j] / column[j];
                v[j] = entry;
                for (int i = 0; i < j; i++) {
                    v[i] -= entry * column[i];
                }
            }
        }
    }

    /** Replaces v by R⁻ᵀv. */
    void solveTransposed(int size, double[] v) {
        for (int j = 0; j < size; j++) {
            double[] column = columns[j];
            double sum = v[j];
            for (int i = 0; i < j; i++) {
                sum -= column[i] * v[i];
            }
            v[j] = sum / column[j];
        }
    }
}
