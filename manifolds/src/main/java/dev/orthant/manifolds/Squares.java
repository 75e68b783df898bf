package dev.orthant.manifolds;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.SymmetricEigen;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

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

    /** Replaces a symmetric matrix by its lower Cholesky factor, or returns false if a pivot is no more than rounding. */
    static boolean cholesky(DMatrixRMaj a) {
        double[] diagonal = new double[a.numRows];
        Arrays.setAll(diagonal, i -> a.get(i, i));
        return Points.isFinite(a)
                && new CholeskyDecompositionInner_DDRM(true).decompose(a)
                && IntStream.range(0, a.numRows).allMatch(i -> a.get(i, i) > 3e-8 * Math.sqrt(diagonal[i]));
    }

    /** Returns the logarithm of a positive definite matrix. Eigenvalues that are lost in rounding count as that rounding. */
    static DMatrixRMaj logarithm(DMatrixRMaj a) {
        SymmetricEigen eigen = SymmetricEigen.of(a);
        double rounding = 1e-17 * eigen.value(a.numRows - 1);
        return Dense.function(eigen, value -> Math.log(value > 0 ? value : rounding));
    }

    /** Solves AL + LA = V for a positive semidefinite A, with 0 where A leaves L open. */
    static DMatrixRMaj lyapunov(SymmetricEigen a, DMatrixRMaj v) {
        int n = v.numRows;
        DMatrixRMaj turned = Dense.transposeTimes(a.vectors(), Dense.times(v, a.vectors()));
        DMatrixRMaj solved = Dense.entries(n, n, (i, j) -> {
            double sum = a.value(i) + a.value(j);
            return sum <= 1e-15 * a.value(n - 1) ? 0 : turned.get(i, j) / sum;
        });
        return Dense.timesTranspose(Dense.times(a.vectors(), solved), a.vectors());
    }
}
