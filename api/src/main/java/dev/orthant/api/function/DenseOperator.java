package dev.orthant.api.function;

import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The products of a dense matrix. */
final class DenseOperator implements LinearOperator {
    private final DMatrixRMaj matrix;

    DenseOperator(DMatrixRMaj matrix) {
        this.matrix = matrix;
    }

    @Override
    public int rows() {
        return matrix.numRows;
    }

    @Override
    public int columns() {
        return matrix.numCols;
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        Linalg.multiply(matrix, x, out);
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        Linalg.multiplyTransA(matrix, y, out);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == DMatrixRMaj.class ? Optional.of(type.cast(matrix)) : LinearOperator.super.as(type);
    }
}
