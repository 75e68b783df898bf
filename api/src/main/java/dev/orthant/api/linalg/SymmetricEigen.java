package dev.orthant.api.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * The eigenvalues and eigenvectors of a small symmetric matrix, at any scale.
 *
 * <p>Laws: the values rise, and the vectors are orthonormal. A matrix that is not finite gives NaN, not an exception.
 */
public final class SymmetricEigen {
    private final double[] values;
    private final DMatrixRMaj vectors;

    private SymmetricEigen(int size) {
        this.values = new double[size];
        this.vectors = new DMatrixRMaj(size, size);
    }

    /** Decomposes the symmetric part of a square matrix. */
    public static SymmetricEigen of(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        double largest = Linalg.maxAbs(matrix);
        // A power of two scales without rounding.
        double unit = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        DMatrixRMaj scaled = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = (matrix.unsafe_get(i, j) / unit + matrix.unsafe_get(j, i) / unit) / 2;
                // EJML's iteration does not end on entries whose squares underflow.
                scaled.unsafe_set(i, j, Math.abs(entry) < 1e-100 ? 0 : entry);
            }
        }
        SymmetricEigen result = new SymmetricEigen(size);
        var decomposition =
                new SymmetricQRAlgorithmDecomposition_DDRM(new TridiagonalDecompositionHouseholder_DDRM(), true);
        // Finding values and vectors in one sweep keeps them paired when values nearly coincide.
        decomposition.setComputeVectorsWithValues(true);
        if (!Double.isFinite(largest) || !decomposition.decompose(scaled)) {
            Arrays.fill(result.values, Double.NaN);
            result.vectors.fill(Double.NaN);
            return result;
        }
        Integer[] order = new Integer[size];
        double[] unsorted = new double[size];
        for (int j = 0; j < size; j++) {
            order[j] = j;
            unsorted[j] = decomposition.getEigenvalue(j).real;
        }
        Arrays.sort(order, (a, b) -> Double.compare(unsorted[a], unsorted[b]));
        for (int j = 0; j < size; j++) {
            result.values[j] = unit * unsorted[order[j]];
            DMatrixRMaj vector = decomposition.getEigenVector(order[j]);
            for (int i = 0; i < size; i++) {
                result.vectors.unsafe_set(i, j, vector.data[i]);
            }
        }
        return result;
    }

    /** Returns the eigenvalue at this position, counting from the smallest. */
    public double value(int position) {
        return values[position];
    }

    /** Returns the eigenvectors as columns, in the order of the values. The matrix is the caller's to keep. */
    public DMatrixRMaj vectors() {
        return vectors;
    }
}
