package dev.orthant.spark;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The products of a sparse block. It keeps no transpose, which would double the cache behind Spark's back. */
record SparseRows(SparseMatrix matrix) implements LinearOperator {
    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public int columns() {
        return matrix.columns();
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        Linalg.multiply(matrix, x, out);
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        int[] starts = matrix.rowStarts();
        int[] indices = matrix.columnIndices();
        double[] values = matrix.values();
        int width = y.numCols;
        out.zero();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                for (int j = 0; j < width; j++) {
                    out.data[indices[k] * width + j] += values[k] * y.data[i * width + j];
                }
            }
        }
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == SparseMatrix.class ? Optional.of(type.cast(matrix)) : LinearOperator.super.as(type);
    }
}
