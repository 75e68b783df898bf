package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import org.ejml.data.DMatrixRMaj;

/** The product aᵀ b with a narrow b or a small result, read where the operands lie. They are not empty. */
final class GramProducts {
    /** An output up to this size is summed from partial results; a larger one is shared out by rows. */
    static final int SMALL_OUTPUT = 1 << 12;

    /** Entries of both operands that are taken at once, so that they stay in the first cache. */
    private static final int CACHED_ENTRIES = 4096;

    /** The fewest rows of the operands that are taken at once; the processor can prefetch only a few long rows. */
    private static final int LEAST_STEPS = 16;

    /** The fewest output rows in a chunk: they are the columns of a, which are read fastest in long runs. */
    private static final int LEAST_ROWS = 256;

    private final Widths<Tile> tiles;

    GramProducts(Widths<Tile> tiles) {
        this.tiles = tiles;
    }

    /** Sets out = alpha aᵀ b + beta out. */
    void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        int size = out.getNumElements();
        Tile tile = tiles.choose(b.numCols, (long) size * a.numRows);
        Product product = new Product(tile, a, b);
        if (size > SMALL_OUTPUT) {
            int wanted = Cut.chunksFor((long) size * a.numRows);
            Cut rows = Cut.into(a.numCols, Math.min(wanted, Math.max(2, a.numCols / LEAST_ROWS)), 2 * Tile.ROWS);
            Parallel.forEach(
                    rows.count(),
                    chunk -> product.sum(alpha, 0, a.numRows, rows.from(chunk), rows.to(chunk), beta, out.data, 0));
            return;
        }
        Cut depth = Cut.byCost(a.numRows, size + (long) Cut.STREAMED * (a.numCols + b.numCols), 4 * LEAST_STEPS);
        double[] partials = Scratch.get().partials(depth.count() * size);
        Parallel.forEach(
                depth.count(),
                chunk -> product.sum(1, depth.from(chunk), depth.to(chunk), 0, a.numCols, 0, partials, chunk * size));
        addUp(alpha, partials, depth.count(), beta, out);
    }

    /** Sets out = alpha s + beta out, where s is the sum, in order, of partial results that lie end to end. */
    static void addUp(double alpha, double[] partials, int count, double beta, DMatrixRMaj out) {
        int size = out.getNumElements();
        for (int chunk = 1; chunk < count; chunk++) {
            for (int i = 0; i < size; i++) {
                partials[i] += partials[chunk * size + i];
            }
        }
        for (int i = 0; i < size; i++) {
            out.data[i] = beta == 0 ? alpha * partials[i] : alpha * partials[i] + beta * out.data[i];
        }
    }

    private record Product(Tile tile, DMatrixRMaj a, DMatrixRMaj b) {
        /** Adds the share of the operands' rows {@code from..to} to the output's rows {@code top..bottom}. */
        void sum(double alpha, int from, int to, int top, int bottom, double beta, double[] out, int outStart) {
            int width = b.numCols;
            int steps = Math.max(LEAST_STEPS, CACHED_ENTRIES / (bottom - top + width));
            Block block = Scratch.get().block.output(out, outStart + top * width, width);
            for (int k = from; k < to; k += steps) {
                tile.multiply(block.size(bottom - top, Math.min(steps, to - k), width)
                        .factors(alpha, k == from ? beta : 1)
                        .left(a.data, k * a.numCols + top, 1, a.numCols)
                        .right(b.data, k * width, width));
            }
            block.release();
        }
    }
}
