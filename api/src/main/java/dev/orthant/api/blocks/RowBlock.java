package dev.orthant.api.blocks;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import org.ejml.data.DMatrixRMaj;

/**
 * Consecutive rows of a {@link RowBlocks}, on the machine that holds them.
 *
 * <p>Laws: it has at least one row, and finite entries. Nobody changes what it returns.
 */
public interface RowBlock {
    /** Returns the position of its first row among all rows, counted from 0. */
    long firstRow();

    /** Returns the rows. The operator shows them as a {@link DMatrixRMaj} or as a {@link SparseMatrix}. */
    LinearOperator matrix();

    /** Returns one of the {@link RowBlocks#sideColumns}, with a number for each row. It may be infinite, but is never NaN. */
    double[] side(String name);

    /** Returns the rows as a dense matrix, which costs a copy if they are sparse. */
    default DMatrixRMaj dense() {
        return matrix().as(DMatrixRMaj.class).orElseGet(() -> {
            SparseMatrix sparse = matrix().as(SparseMatrix.class).orElseThrow();
            DMatrixRMaj dense = new DMatrixRMaj(sparse.rows(), sparse.columns());
            for (int i = 0; i < sparse.rows(); i++) {
                for (int k = sparse.rowStarts()[i]; k < sparse.rowStarts()[i + 1]; k++) {
                    dense.unsafe_set(i, sparse.columnIndices()[k], sparse.values()[k]);
                }
            }
            return dense;
        });
    }
}
