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

    static void divide(DMatrixRMaj a, int row, double divisor) {
        for (int k = row * a.numCols; k < (row + 1) * a.numCols; k++) {
            a.data[k] /= divisor;
        }
    }

    /** Overwrites b with the solution of U X = b, for the upper triangle U of a matrix. */
    static void solveUpper(DMatrixRMaj upper, DMatrixRMaj b) {
        for (int i = b.numRows - 1; i >= 0; i--) {
            for (int k = i + 1; k < b.numRows; k++) {
                subtract(b, i, upper.unsafe_get(i, k), k, 0);
            }
            divide(b, i, upper.unsafe_get(i, i));
        }
    }
}
