package dev.orthant.sets.qp;

import dev.orthant.api.linalg.SparseMatrix;

/** Running sums of products in twice the working precision. */
final class Sums {
    private final double[] high;
    private final double[] low;

    Sums(int count) {
        high = new double[count];
        low = new double[count];
    }

    void set(int i, double value) {
        high[i] = value;
        low[i] = 0;
    }

    void add(int i, double term) {
        double sum = high[i] + term;
        double taken = sum - high[i];
        low[i] += (high[i] - (sum - taken)) + (term - taken);
        high[i] = sum;
    }

    void addProduct(int i, double a, double b) {
        double product = a * b;
        add(i, product);
        low[i] += Math.fma(a, b, -product);
    }

    /** Adds a multiple of a matrix's row, one entry to each sum. */
    void addRow(SparseMatrix matrix, int row, double factor) {
        int[] columns = matrix.columnIndices();
        double[] values = matrix.values();
        for (int k = matrix.rowStarts()[row], end = matrix.rowStarts()[row + 1]; factor != 0 && k < end; k++) {
            addProduct(columns[k], factor, values[k]);
        }
    }

    /** Subtracts from one sum the product of a matrix's row and a vector. */
    void subtractDot(int i, SparseMatrix matrix, int row, double[] v) {
        int[] columns = matrix.columnIndices();
        double[] values = matrix.values();
        for (int k = matrix.rowStarts()[row], end = matrix.rowStarts()[row + 1]; k < end; k++) {
            addProduct(i, -values[k], v[columns[k]]);
        }
    }

    double get(int i) {
        return high[i] + low[i];
    }
}
