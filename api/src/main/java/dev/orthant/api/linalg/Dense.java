package dev.orthant.api.linalg;

import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Matrix algebra as expressions, for formulas in which clarity counts for more than allocation. Law: each result is new. */
public final class Dense {
    private Dense() {}

    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj out = new DMatrixRMaj(a.numRows, b.numCols);
        Linalg.multiply(a, b, out);
        return out;
    }

    public static DMatrixRMaj times(double factor, DMatrixRMaj a) {
        DMatrixRMaj out = a.createLike();
        Linalg.scale(factor, a, out);
        return out;
    }

    /** Returns aᵀb. */
    public static DMatrixRMaj transposeTimes(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj out = new DMatrixRMaj(a.numCols, b.numCols);
        Linalg.multiplyTransA(a, b, out);
        return out;
    }

    /** Returns abᵀ. */
    public static DMatrixRMaj timesTranspose(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj out = new DMatrixRMaj(a.numRows, b.numRows);
        Linalg.multiplyTransB(1, a, b, 0, out);
        return out;
    }

    /** Returns a + factor · b. */
    public static DMatrixRMaj plus(DMatrixRMaj a, double factor, DMatrixRMaj b) {
        DMatrixRMaj out = a.createLike();
        Linalg.combine(1, a, factor, b, out);
        return out;
    }

    public static DMatrixRMaj transpose(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    /** Returns (a + aᵀ)/2. */
    public static DMatrixRMaj symmetric(DMatrixRMaj a) {
        return entries(a.numRows, a.numCols, (i, j) -> a.unsafe_get(i, j) / 2 + a.unsafe_get(j, i) / 2);
    }

    /** Returns (a − aᵀ)/2. */
    public static DMatrixRMaj skew(DMatrixRMaj a) {
        return entries(a.numRows, a.numCols, (i, j) -> a.unsafe_get(i, j) / 2 - a.unsafe_get(j, i) / 2);
    }

    /** Returns the matrix with the eigenvectors of a symmetric one, and the function's values as eigenvalues. */
    public static DMatrixRMaj function(SymmetricEigen eigen, DoubleUnaryOperator function) {
        DMatrixRMaj vectors = eigen.vectors();
        int size = vectors.numRows;
        DMatrixRMaj scaled = vectors.createLike();
        for (int j = 0; j < size; j++) {
            double value = function.applyAsDouble(eigen.value(j));
            for (int i = 0; i < size; i++) {
                scaled.data[j * size + i] = value * vectors.data[i * size + j];
            }
        }
        return times(vectors, scaled);
    }

    public static DMatrixRMaj entries(int rows, int columns, Entry entry) {
        DMatrixRMaj out = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out.data[i * columns + j] = entry.at(i, j);
            }
        }
        return out;
    }

    /** The entry of a matrix at a row and a column, which count from 0. */
    @FunctionalInterface
    public interface Entry {
        double at(int row, int column);
    }
}
