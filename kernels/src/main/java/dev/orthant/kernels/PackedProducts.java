package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.Window;

/**
 * General products of operands that are not empty. Each chunk owns a rectangle of the output; it copies one strip of
 * the right operand after another to where it fits the first cache, and runs a band of rows past it.
 */
final class PackedProducts {
    /** Which operand is read as its transpose. */
    enum Transposed {
        NEITHER,
        LEFT,
        RIGHT
    }

    private static final int STRIP = Tile.MOST_VECTORS * Layout.WIDE;
    private static final int STEPS = 192;
    private static final int PADDING = 8;
    private static final int STRIP_ROOM = STEPS * STRIP;

    /** Rows in a band: enough to pay for packing a strip, and few enough for the second cache. */
    private static final int BAND = 128;

    private final Widths<Tile> tiles;

    PackedProducts(Widths<Tile> tiles) {
        this.tiles = tiles;
    }

    /** Sets out = alpha a b + beta out; out may be a, where neither operand is transposed. */
    void multiply(Transposed transposed, double alpha, Window a, Window b, double beta, Window out) {
        int height = out.rows();
        int width = out.columns();
        long work = (long) a.rows() * a.columns() * width;
        Product product = new Product(tiles.choose(width, work), transposed, alpha, a, b, beta, out);
        int wanted = Cut.chunksFor(work);
        Cut rows = Cut.into(height, Math.min(wanted, Math.max(height / BAND, Math.min(2, height / 32))), Tile.ROWS);
        // Where rows give too few chunks, columns are cut too; the last strip takes those that are left over.
        int strips = Math.max(1, width / STRIP);
        Cut groups = Cut.into(strips, product.inPlace() ? 1 : Math.min(wanted / rows.count(), strips / 6), 1);
        Parallel.forEach(rows.count() * groups.count(), chunk -> {
            int band = chunk / groups.count();
            int group = chunk % groups.count();
            int right = groups.to(group) == strips ? width : groups.to(group) * STRIP;
            product.compute(rows.from(band), rows.to(band), groups.from(group) * STRIP, right);
        });
    }

    private record Product(
            Tile tile, Transposed transposed, double alpha, Window a, Window b, double beta, Window out) {
        boolean inPlace() {
            return a.matrix().data == out.matrix().data && a.index(0, 0) == out.index(0, 0);
        }

        void compute(int top, int bottom, int left, int right) {
            int depth = transposed == Transposed.LEFT ? a.rows() : a.columns();
            int band = Cut.into(bottom - top, (bottom - top) / BAND, Tile.ROWS).size();
            int bandRoom = inPlace() ? band * depth : transposed == Transposed.LEFT ? (band + PADDING) * STEPS : 0;
            int span = Math.max(Layout.WIDE, tile.span());
            Scratch scratch = Scratch.get();
            double[] copy = scratch.copy(STRIP_ROOM + bandRoom);
            Block block = scratch.block;
            for (int row = top; row < bottom; row += band) {
                int rows = Math.min(band, bottom - row);
                for (int k = 0; k < depth; k += STEPS) {
                    int steps = Math.min(STEPS, depth - k);
                    placeLeft(block.factors(alpha, k == 0 ? beta : 1), row, rows, k, steps, copy);
                    int column = left;
                    while (column < right) {
                        int width = Layout.nextStrip(right - column, tile.lanes(), span);
                        packRight(k, steps, column, width, copy);
                        tile.multiply(block.size(rows, steps, width)
                                .right(copy, 0, width)
                                .output(out.matrix().data, out.index(row, column), out.matrix().numCols));
                        column += width;
                    }
                }
            }
            block.release();
        }

        /** Points the block at a band of a, copied first if it would be overwritten or its steps lie far apart. */
        private void placeLeft(Block block, int row, int rows, int firstStep, int steps, double[] copy) {
            double[] data = a.matrix().data;
            int step = a.matrix().numCols;
            if (transposed == Transposed.LEFT) {
                for (int k = 0; k < steps; k++) {
                    System.arraycopy(data, a.index(firstStep + k, row), copy, STRIP_ROOM + k * padded(rows), rows);
                }
                block.left(copy, STRIP_ROOM, 1, padded(rows));
            } else if (inPlace()) {
                if (firstStep == 0) {
                    System.arraycopy(data, a.index(row, 0), copy, STRIP_ROOM, rows * step);
                }
                block.left(copy, STRIP_ROOM + firstStep, step, 1);
            } else {
                block.left(data, a.index(row, firstStep), step, 1);
            }
        }

        private void packRight(int firstStep, int steps, int column, int width, double[] strip) {
            double[] data = b.matrix().data;
            if (transposed == Transposed.RIGHT) {
                for (int j = 0; j < width; j++) {
                    int start = b.index(column + j, firstStep);
                    for (int k = 0; k < steps; k++) {
                        strip[k * width + j] = data[start + k];
                    }
                }
            } else {
                for (int k = 0; k < steps; k++) {
                    System.arraycopy(data, b.index(firstStep + k, column), strip, k * width, width);
                }
            }
        }

        /** Avoids rows a power of two apart, which would all compete for the same few cache lines. */
        private static int padded(int length) {
            return length | PADDING;
        }
    }
}
