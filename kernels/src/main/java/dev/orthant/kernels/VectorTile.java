package dev.orthant.kernels;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Four rows by one or two vectors, held in registers. Written out flat: a vector passed to a helper may end up boxed. */
final class VectorTile implements Tile {
    private static final Layout LAYOUT = Specialiser.layout(MethodHandles.lookup());
    private static final VectorSpecies<Double> SPECIES = Specialiser.species(LAYOUT);
    private static final Class<? extends DoubleVector> EXACT = Specialiser.exactType(SPECIES);
    private static final boolean PAIRED = LAYOUT.paired();

    private final Block nothing = new Block();

    @Override
    public int lanes() {
        return SPECIES.length();
    }

    @Override
    public void strip(Block block, int first, int width) {
        int shift = width - lanes();
        for (int row = 0; row < block.rows; row += ROWS) {
            tile(block, row, first, shift);
        }
    }

    @Override
    public void idle(int calls) {
        for (int i = 0; i < calls; i++) {
            tile(nothing, 0, 0, 0);
        }
    }

    private static void tile(Block block, int row, int column, int shift) {
        if (row >= block.rows) {
            return;
        }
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
        DoubleVector left0 = DoubleVector.zero(SPECIES);
        DoubleVector left1 = left0, left2 = left0, left3 = left0;
        DoubleVector right0 = left0, right1 = left0, right2 = left0, right3 = left0;
        for (int k = 0; k < depth; k++) {
            DoubleVector entry0 = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt]));
            DoubleVector entry1 = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a1]));
            DoubleVector entry2 = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a2]));
            DoubleVector entry3 = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a3]));
            DoubleVector bLeft = EXACT.cast(DoubleVector.fromArray(SPECIES, b, bAt));
            left0 = entry0.fma(bLeft, EXACT.cast(left0));
            left1 = entry1.fma(bLeft, EXACT.cast(left1));
            left2 = entry2.fma(bLeft, EXACT.cast(left2));
            left3 = entry3.fma(bLeft, EXACT.cast(left3));
            if (PAIRED) {
                DoubleVector bRight = EXACT.cast(DoubleVector.fromArray(SPECIES, b, bAt + shift));
                right0 = entry0.fma(bRight, EXACT.cast(right0));
                right1 = entry1.fma(bRight, EXACT.cast(right1));
                right2 = entry2.fma(bRight, EXACT.cast(right2));
                right3 = entry3.fma(bRight, EXACT.cast(right3));
            }
            aAt += aStep;
            bAt += bStep;
        }

        DoubleVector alpha = EXACT.cast(DoubleVector.broadcast(SPECIES, block.alpha));
        left0 = alpha.mul(EXACT.cast(left0));
        left1 = alpha.mul(EXACT.cast(left1));
        left2 = alpha.mul(EXACT.cast(left2));
        left3 = alpha.mul(EXACT.cast(left3));
        if (PAIRED) {
            right0 = alpha.mul(EXACT.cast(right0));
            right1 = alpha.mul(EXACT.cast(right1));
            right2 = alpha.mul(EXACT.cast(right2));
            right3 = alpha.mul(EXACT.cast(right3));
        }
        double[] c = block.c;
        int c0 = block.cStart + row * block.cStep + column;
        int c1 = c0 + row1 * block.cStep;
        int c2 = c0 + row2 * block.cStep;
        int c3 = c0 + row3 * block.cStep;
        if (block.beta != 0) {
            DoubleVector beta = EXACT.cast(DoubleVector.broadcast(SPECIES, block.beta));
            left0 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c0)), EXACT.cast(left0));
            left1 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c1)), EXACT.cast(left1));
            left2 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c2)), EXACT.cast(left2));
            left3 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c3)), EXACT.cast(left3));
            if (PAIRED) {
                right0 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c0 + shift)), EXACT.cast(right0));
                right1 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c1 + shift)), EXACT.cast(right1));
                right2 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c2 + shift)), EXACT.cast(right2));
                right3 = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, c3 + shift)), EXACT.cast(right3));
            }
        }
        EXACT.cast(left0).intoArray(c, c0);
        EXACT.cast(left1).intoArray(c, c1);
        EXACT.cast(left2).intoArray(c, c2);
        EXACT.cast(left3).intoArray(c, c3);
        if (PAIRED) {
            EXACT.cast(right0).intoArray(c, c0 + shift);
            EXACT.cast(right1).intoArray(c, c1 + shift);
            EXACT.cast(right2).intoArray(c, c2 + shift);
            EXACT.cast(right3).intoArray(c, c3 + shift);
        }
    }
}
