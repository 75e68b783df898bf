package dev.orthant.api.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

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
        unit = Math.max(unit, Double.MIN_NORMAL);
        double inverse = 1 / unit;
        double[][] scaled = new double[size][];
        for (int i = 0; i < size; i++) {
            scaled[i] = new double[size];
            for (int j = 0; j < size; j++) {
                scaled[i][j] = (matrix.data[i * size + j] * inverse + matrix.data[j * size + i] * inverse) / 2;
            }
        }
        SymmetricEigen result = new SymmetricEigen(size);
        Tridiagonalization found = new Tridiagonalization(scaled);
        if (!Double.isFinite(largest) || !found.diagonalize()) {
            Arrays.fill(result.values, Double.NaN);
            result.vectors.fill(Double.NaN);
            return result;
        }
        for (int k = 0; k < size; k++) {
            int place = 0;
            for (int other = 0; other < size; other++) {
                place += found.values[other] < found.values[k] || (found.values[other] == found.values[k] && other < k)
                        ? 1
                        : 0;
            }
            result.values[place] = unit * found.values[k];
            for (int i = 0; i < size; i++) {
                result.vectors.data[i * size + place] = found.vectors[k][i];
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
