package dev.orthant.kernels;

/** The twin of {@link VectorTile} with one lane. It also serves blocks too narrow for any vector. */
final class ScalarTile implements Tile {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public int span() {
        return 2;
    }

    @Override
    public void strip(Block block, int first, int width) {
        int shift = width - lanes();
        for (int row = 0; row < block.rows; row += ROWS) {
            tile(block, row, first, shift);
        }
    }

    private static void tile(Block block, int row, int column, int shift) {
        // Rows past the end repeat the last one: all is read before anything is written, so that does no harm.
        int spare = block.rows - 1 - row;
        int row1 = Math.min(1, spare);
        int row2 = Math.min(2, spare);
        int row3 = Math.min(3, spare);
        double[] a = block.a;
        double[] b = block.b;
        int aStep = block.aDepthStep;
        int bStep = block.bStep;
        int a1 = row1 * block.aRowStep;
        int a2 = row2 * block.aRowStep;
        int a3 = row3 * block.aRowStep;
        int aAt = block.aStart + row * block.aRowStep;
        int bAt = block.bStart + column;
        int depth = block.depth;
        double left0 = 0;
        double left1 = left0, left2 = left0, left3 = left0;
        double right0 = left0, right1 = left0, right2 = left0, right3 = left0;
        for (int k = 0; k < depth; k++) {
            double bLeft = b[bAt];
            double bRight = b[bAt + shift];
            double entry = a[aAt];
            left0 = Math.fma(entry, bLeft, left0);
            right0 = Math.fma(entry, bRight, right0);
            entry = a[aAt + a1];
            left1 = Math.fma(entry, bLeft, left1);
            right1 = Math.fma(entry, bRight, right1);
            entry = a[aAt + a2];
            left2 = Math.fma(entry, bLeft, left2);
            right2 = Math.fma(entry, bRight, right2);
            entry = a[aAt + a3];
            left3 = Math.fma(entry, bLeft, left3);
            right3 = Math.fma(entry, bRight, right3);
            aAt += aStep;
            bAt += bStep;
        }

        double alpha = block.alpha;
        left0 = alpha * left0;
        right0 = alpha * right0;
        left1 = alpha * left1;
        right1 = alpha * right1;
        left2 = alpha * left2;
        right2 = alpha * right2;
        left3 = alpha * left3;
        right3 = alpha * right3;
        double[] c = block.c;
        int c0 = block.cStart + row * block.cStep + column;
        int c1 = c0 + row1 * block.cStep;
        int c2 = c0 + row2 * block.cStep;
        int c3 = c0 + row3 * block.cStep;
        if (block.beta != 0) {
            double beta = block.beta;
            left0 = Math.fma(beta, c[c0], left0);
            right0 = Math.fma(beta, c[c0 + shift], right0);
            left1 = Math.fma(beta, c[c1], left1);
            right1 = Math.fma(beta, c[c1 + shift], right1);
            left2 = Math.fma(beta, c[c2], left2);
            right2 = Math.fma(beta, c[c2 + shift], right2);
            left3 = Math.fma(beta, c[c3], left3);
            right3 = Math.fma(beta, c[c3 + shift], right3);
        }
        c[c0] = left0;
        c[c0 + shift] = right0;
        c[c1] = left1;
        c[c1 + shift] = right1;
        c[c2] = left2;
        c[c2 + shift] = right2;
        c[c3] = left3;
        c[c3 + shift] = right3;
    }
}
