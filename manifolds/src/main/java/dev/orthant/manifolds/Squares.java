package dev.orthant.manifolds;

import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** Operations in place on small square matrices. */
final class Squares {
    private Squares() {}

    static void symmetrize(DMatrixRMaj a) {
        for (int i = 1; i < a.numRows; i++) {
            for (int j = 0; j < i; j++) {
                double mean = (a.unsafe_get(i, j) + a.unsafe_get(j, i)) / 2;
                a.unsafe_set(i, j, mean);
                a.unsafe_set(j, i, mean);
            }
        }
    }

    /** Writes the rows, each multiplied by the function at its own value. */
    static void scaleRows(DoubleUnaryOperator function, double[] values, DMatrixRMaj rows, DMatrixRMaj out) {
        int size = values.length;
        for (int i = 0; i < size; i++) {
            double factor = function.applyAsDouble(values[i]);
            for (int j = i * size; j < (i + 1) * size; j++) {
                out.data[j] = factor * rows.data[j];
            }
        }
    }

    static void addToDiagonal(double amount, DMatrixRMaj a) {
        for (int i = 0; i < a.numRows; i++) {
            a.data[i * (a.numCols + 1)] += amount;
        }
    }
}
