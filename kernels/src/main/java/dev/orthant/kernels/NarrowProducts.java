package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import org.ejml.data.DMatrixRMaj;

/** The product a b with a narrow b, read where it lies. Operands are not empty; each chunk owns some output rows. */
final class NarrowProducts {
    /** The widest b for which this beats packing: the rows of a wider one evict each other from the cache. */
    static final int MOST_COLUMNS = 64;

    /** Rows of b that are taken at once, so that they stay in the second cache. */
    private static final int CACHED_STEPS = 1024;

    /** Entries of a that are taken at once, so that they stay in the first cache. */
    private static final int CACHED_ENTRIES = 2048;

    private final Widths<Tile> tiles;

    NarrowProducts(Widths<Tile> tiles) {
        this.tiles = tiles;
    }

    /** Sets out = alpha a b + beta out; out may be a. */
    void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        Tile tile = tiles.choose(out.numCols, (long) a.getNumElements() * out.numCols);
        Product product = new Product(tile, alpha, a, b, beta, out);
        long costPerRow = (long) a.numCols * out.numCols + (long) Cut.STREAMED * (a.numCols + out.numCols);
        Cut rows = Cut.byCost(a.numRows, costPerRow, Tile.ROWS);
        Parallel.forEach(rows.count(), chunk -> product.compute(rows.from(chunk), rows.to(chunk)));
    }

    private record Product(Tile tile, double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        /** Works in bands of rows that stay in the cache while the strips of b pass. */
        void compute(int from, int to) {
            int depth = a.numCols;
            int width = out.numCols;
            int band = Math.max(1, CACHED_ENTRIES / Tile.ROWS / depth) * Tile.ROWS;
            Scratch scratch = Scratch.get();
            Block block = scratch.block;
            for (int k = 0; k < depth; k += CACHED_STEPS) {
                block.factors(alpha, k == 0 ? beta : 1).right(b.data, k * width, width);
                for (int row = from; row < to; row += band) {
                    int rows = Math.min(band, to - row);
                    block.size(rows, Math.min(CACHED_STEPS, depth - k), width)
                            .left(a.data, row * depth + k, depth, 1)
                            .output(out.data, row * width, width);
                    if (a.data == out.data) {
                        double[] copy = scratch.copy(rows * depth);
                        System.arraycopy(a.data, row * depth, copy, 0, rows * depth);
                        block.left(copy, 0, depth, 1);
                    }
                    tile.multiply(block);
                }
            }
            block.release();
        }
    }
}
