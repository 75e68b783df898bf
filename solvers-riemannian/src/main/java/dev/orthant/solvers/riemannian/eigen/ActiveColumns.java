package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.function.LinearOperator;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Narrows the products with a large dense matrix, which are most of a step. Only about as many columns get new directions as are
 * wanted; a guard takes the place of one that is far ahead of the last.
 */
final class ActiveColumns {
    /** Of the squared residual of the last wanted column. */
    private static final double FAR_AHEAD = 1e-2;

    private static final int LEAST_ROWS_PER_COLUMN = 50;

    private final int wanted;
    private final DMatrixRMaj narrow;
    private final DMatrixRMaj image;

    private ActiveColumns(int rows, int wanted, int active) {
        this.wanted = wanted;
        this.narrow = new DMatrixRMaj(rows, active);
        this.image = narrow.createLike();
    }

    /** Returns nothing where narrowing would not pay. */
    static Optional<ActiveColumns> of(LinearOperator matrix, int wanted, int width) {
        int active = (wanted + 3) / 4 * 4;
        return active < width
                        && matrix.rows() >= LEAST_ROWS_PER_COLUMN * width
                        && matrix.as(DMatrixRMaj.class).isPresent()
                ? Optional.of(new ActiveColumns(matrix.rows(), wanted, active))
                : Optional.empty();
    }

    /** Clears the columns that rest, given the residuals' Gram matrix. */
    void select(DMatrixRMaj gram, DMatrixRMaj residuals) {
        double[] urgency = new double[gram.numCols];
        Arrays.setAll(
                urgency,
                j -> j < wanted ? gram.get(j, j) : FAR_AHEAD * gram.get(wanted - 1, wanted - 1) / (j - wanted + 1));
        for (int resting = narrow.numCols; resting < urgency.length; resting++) {
            int least = 0;
            for (int j = 1; j < urgency.length; j++) {
                least = urgency[j] <= urgency[least] ? j : least;
            }
            urgency[least] = Double.POSITIVE_INFINITY;
            CommonOps_DDRM.scaleCol(0, residuals, least);
        }
    }

    /** Multiplies a block that is 0 beyond as many leading columns as are active. */
    void multiply(LinearOperator matrix, DMatrixRMaj block, DMatrixRMaj out) {
        CommonOps_DDRM.extract(block, 0, block.numRows, 0, narrow.numCols, narrow, 0, 0);
        matrix.apply(narrow, image);
        out.zero();
        CommonOps_DDRM.insert(image, out, 0, 0);
    }
}
