package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** The row operations of elimination. */
final class Rows {
    private Rows() {}

    static void swap(DMatrixRMaj a, int first, int second) {
        int width = a.numCols;
        for (int j = 0; j < width; j++) {
            double entry = a.data[first * width + j];
            a.data[first * width + j] = a.data[second * width + j];
            a.data[second * width + j] = entry;
        }
    }

    /** Subtracts a multiple of the source row from the target row, from one column on. */
    static void subtract(DMatrixRMaj a, int target, double factor, int source, int fromColumn) {
        double[] data = a.data;
        int width = a.numCols;
        for (int j = fromColumn; j < width; j++) {
            data[target * width + j] -= factor * data[source * width + j];
        }
    }

    /** Subtracts some rows from row i, each times its entry in row i of the factors. */
    static void subtractRows(DMatrixRMaj b, int i, DMatrixRMaj factors, int from, int to) {
        int start = i * factors.numCols;
        if (b.numCols == 1) {
            double rest = b.data[i];
            for (int k = from; k < to; k++) {
                rest -= factors.data[start + k] * b.data[k];
            }
            b.data[i] = rest;
        } else {
            for (int k = from; k < to; k++) {
                subtract(b, i, factors.data[start + k], k, 0);
            }
        }
    }

    /** Subtracts row k from some rows, each time multiplied by that row's entry in row k of the factors. */
    static void subtractFromRows(DMatrixRMaj b, int k, DMatrixRMaj factors, int from, int to) {
        int start = k * factors.numCols;
        if (b.numCols == 1) {
            double solved = b.data[k];
            for (int i = from; i < to; i++) {
                b.data[i] -= factors.data[start + i] * solved;
            }
        } else {
            for (int i = from; i < to; i++) {
                subtract(b, i, factors.data[start + i], k, 0);
            }
        }
    }

    static void divide(DMatrixRMaj a, int row, double divisor) {
        for (int k = row * a.numCols; k < (row + 1) * a.numCols; k++) {
            a.data[k] /= divisor;
        }
    }

    /** Overwrites b with the solution of U X = b, for the upper triangle U of a matrix. */
    static void solveUpper(DMatrixRMaj upper, DMatrixRMaj b) {
        for (int i = b.numRows - 1; i >= 0; i--) {
            subtractRows(b, i, upper, i + 1, b.numRows);
            divide(b, i, upper.unsafe_get(i, i));
        }
    }
}
