package dev.orthant.models.eigen;

import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The sample covariance of rows in blocks. Rows are centred before they are multiplied, so a large mean costs no digits. */
public record Covariance(DMatrixRMaj mean, LinearOperator operator, double trace) {
    /** Each task holds a stored covariance, and sends it back. */
    private static final int WIDEST_STORED = 1024;

    /** About how many products an eigensolver asks for. */
    private static final int USUAL_PRODUCTS = 50;

    /** Reading an entry takes as long as multiplying it by this many columns. */
    private static final int COLUMNS_PER_READ = 16;

    /** Launching a pass takes about as long as this many multiplications. */
    private static final double WORK_PER_LAUNCH = 5e8;

    /** Makes two passes. It stores the matrix if that is cheaper than a pass for each product with {@code count} columns. */
    public static Covariance of(RowBlocks rows, int count) {
        int width = rows.columns();
        double[] totals = rows.sum(width + 1, Covariance::addRows);
        DMatrixRMaj mean = Linalg.vector(Arrays.copyOf(totals, width));
        CommonOps_DDRM.divide(mean, (double) rows.rows());
        double freedom = rows.rows() - 1.0;
        double perProduct = WORK_PER_LAUNCH + 2 * totals[width] * Math.max(count, COLUMNS_PER_READ);
        if (width > WIDEST_STORED || freedom * width * width > USUAL_PRODUCTS * perProduct) {
            double squares = rows.sum(1, (block, sums) -> sums[0] += squares(block, mean))[0];
            return new Covariance(mean, new Products(rows, mean), squares / freedom);
        }
        DMatrixRMaj stored = DMatrixRMaj.wrap(width, width, rows.sum(width * width, (block, sums) -> {
            DMatrixRMaj centred = centred(block, mean);
            Linalg.multiplyTransA(1, centred, centred, 1, DMatrixRMaj.wrap(width, width, sums));
        }));
        CommonOps_DDRM.divide(stored, freedom);
        return new Covariance(mean, LinearOperator.of(stored), CommonOps_DDRM.trace(stored));
    }

    /** Adds the rows, and after them the number of stored entries. */
    private static void addRows(RowBlock block, double[] sums) {
        LinearOperator matrix = block.matrix();
        DMatrixRMaj total = new DMatrixRMaj(matrix.columns(), 1);
        matrix.adjoint(ones(matrix.rows()), total);
        RowBlocks.addTo(sums, total);
        sums[total.numRows] += matrix.as(SparseMatrix.class)
                .map(SparseMatrix::entries)
                .orElseGet(() -> matrix.rows() * matrix.columns());
    }

    private static double squares(RowBlock block, DMatrixRMaj mean) {
        Optional<SparseMatrix> sparse = block.matrix().as(SparseMatrix.class);
        if (sparse.isEmpty()) {
            DMatrixRMaj centred = centred(block, mean);
            return Linalg.dot(centred, centred);
        }
        int[] zeros = new int[mean.numRows];
        Arrays.fill(zeros, sparse.get().rows());
        double squares = 0;
        for (int k = 0; k < sparse.get().entries(); k++) {
            int column = sparse.get().columnIndices()[k];
            squares += Math.pow(sparse.get().values()[k] - mean.data[column], 2);
            zeros[column]--;
        }
        for (int j = 0; j < zeros.length; j++) {
            squares += zeros[j] * mean.data[j] * mean.data[j];
        }
        return squares;
    }

    private static DMatrixRMaj centred(RowBlock block, DMatrixRMaj mean) {
        DMatrixRMaj rows = block.dense();
        DMatrixRMaj centred = rows.createLike();
        for (int i = 0, at = 0; i < rows.numRows; i++, at += rows.numCols) {
            for (int j = 0; j < rows.numCols; j++) {
                centred.data[at + j] = rows.data[at + j] - mean.data[j];
            }
        }
        return centred;
    }

    private static DMatrixRMaj ones(int count) {
        DMatrixRMaj ones = new DMatrixRMaj(count, 1);
        ones.fill(1);
        return ones;
    }

    /** The covariance known by its products, each of which is a pass. */
    private record Products(RowBlocks blocks, DMatrixRMaj mean) implements LinearOperator {
        @Override
        public int rows() {
            return mean.numRows;
        }

        @Override
        public int columns() {
            return mean.numRows;
        }

        @Override
        public void apply(DMatrixRMaj x, DMatrixRMaj out) {
            double[] sums = blocks.sum(x.getNumElements(), scatter(mean, x));
            Linalg.scale(1 / (blocks.rows() - 1.0), DMatrixRMaj.wrap(x.numRows, x.numCols, sums), out);
        }

        @Override
        public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
            apply(y, out);
        }

        private static RowBlocks.Summand scatter(DMatrixRMaj mean, DMatrixRMaj x) {
            return (block, sums) -> {
                DMatrixRMaj image = new DMatrixRMaj(block.matrix().rows(), x.numCols);
                if (block.matrix().as(SparseMatrix.class).isEmpty()) {
                    DMatrixRMaj centred = centred(block, mean);
                    Linalg.multiply(centred, x, image);
                    Linalg.multiplyTransA(1, centred, image, 1, DMatrixRMaj.wrap(x.numRows, x.numCols, sums));
                    return;
                }
                // Centring would fill sparse rows, so the mean is taken from each product instead.
                DMatrixRMaj ones = ones(image.numRows);
                DMatrixRMaj shift = new DMatrixRMaj(1, x.numCols);
                DMatrixRMaj term = x.createLike();
                block.matrix().apply(x, image);
                Linalg.multiplyTransA(mean, x, shift);
                Linalg.multiply(-1, ones, shift, 1, image);
                block.matrix().adjoint(image, term);
                Linalg.multiplyTransA(ones, image, shift);
                Linalg.multiply(-1, mean, shift, 1, term);
                RowBlocks.addTo(sums, term);
            };
        }
    }
}
