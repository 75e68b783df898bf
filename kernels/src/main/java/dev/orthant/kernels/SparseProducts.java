package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.kernels.SparseRows.Operands;
import org.ejml.data.DMatrixRMaj;

/** The fused product of a sparse matrix and a block. Each chunk owns some rows of the output. */
final class SparseProducts {
    /** Rows per call of the microkernel, whose entries stay cached from one strip of a wide block to the next. */
    private static final int BAND = 64;

    private static final int MOST_VECTORS = 4;

    final Widths<SparseRows> kernels;

    SparseProducts(int maxLanes) {
        SparseRows scalar = new ScalarSparseRows();
        kernels = new Widths<>(scalar, columns -> new Form(scalar, columns, maxLanes));
    }

    /** Sets out = alpha a x + gamma y + beta out. */
    void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        int width = x.numCols;
        long work = (long) a.entries() * width;
        SparseRows kernel = kernels.choose(width, work);
        Operands operands = new Operands(
                alpha, a.rowStarts(), a.columnIndices(), a.values(), x.data, gamma, y.data, beta, out.data, width);
        long cost = ((long) a.entries() + a.rows()) * (3 * Cut.STREAMED + 2L * width);
        Cut rows = Cut.into(a.rows(), Cut.chunksFor(cost), 1);
        Parallel.forEach(rows.count(), chunk -> {
            for (int row = rows.from(chunk), end = rows.to(chunk); row < end; row += BAND) {
                kernel.multiply(operands, row, Math.min(end, row + BAND));
            }
        });
    }

    private static final class Form extends Tiered<SparseRows> {
        /** Rows of several lengths, an empty one among them. */
        private static final int[] STARTS = {0, 5, 5, 6, 10};

        private final int maxLanes;
        private final Operands bare;
        private final Operands fused;

        Form(SparseRows scalar, int columns, int maxLanes) {
            super(scalar);
            this.maxLanes = maxLanes;
            bare = Operands.zeros(STARTS, columns, 0);
            fused = Operands.zeros(STARTS, columns, 1);
        }

        @Override
        SparseRows vector() {
            return Specialiser.copy(
                    SparseRows.class,
                    VectorSparseRows.class,
                    Layout.covering(bare.width(), Specialiser.lanes(maxLanes), MOST_VECTORS));
        }

        @Override
        int rehearse(SparseRows kernel) {
            kernel.multiply(bare, 0, 4);
            kernel.multiply(fused, 0, 4);
            return 50 + 70 * ((bare.width() - 1) / Specialiser.lanes(maxLanes) + 1);
        }
    }
}
