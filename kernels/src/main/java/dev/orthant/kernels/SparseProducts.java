package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.kernels.SparseRows.Operands;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The fused product of a sparse matrix and a block. Each chunk owns some rows of the output. */
final class SparseProducts {
    /** Rows per call of the microkernel, whose entries stay cached from one strip of a wide block to the next. */
    private static final int BAND = 64;

    private final SparseRows scalar = new ScalarSparseRows();
    private final List<Tiered<SparseRows>> forms = new ArrayList<>();

    SparseProducts(int maxLanes) {
        for (int i = 0; i < Layout.COUNT; i++) {
            forms.add(new Form(scalar, Layout.at(i).limitedTo(maxLanes)));
        }
    }

    Tiered<SparseRows> form(int columns) {
        return forms.get(Layout.indexFor(columns));
    }

    /** Sets out = alpha a x + gamma y + beta out. */
    void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        int width = x.numCols;
        long work = (long) a.entries() * width;
        SparseRows kernel = width < Layout.NARROW ? scalar : form(width).forWork(work);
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
        private final Layout layout;
        private final Operands bare;
        private final Operands fused;

        Form(SparseRows scalar, Layout layout) {
            super(scalar);
            this.layout = layout;
            int[] starts = {0, 5, 5, 6, 10}; // Rows of several lengths, an empty one among them.
            bare = Operands.zeros(starts, layout.span(), 0);
            fused = Operands.zeros(starts, layout.span(), 1);
        }

        @Override
        SparseRows vector() {
            return Specialiser.copy(SparseRows.class, VectorSparseRows.class, layout);
        }

        @Override
        int rehearse(SparseRows kernel) {
            kernel.multiply(bare, 0, 4);
            kernel.multiply(fused, 0, 4);
            return layout.paired() ? 190 : 120;
        }
    }
}
