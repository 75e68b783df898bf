package dev.orthant.kernels;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Four rows by up to three vectors, held in registers. Written out flat: a vector passed to a helper may end up boxed. */
final class VectorTile implements Tile {
    private static final Layout LAYOUT = Specialiser.layout(MethodHandles.lookup());
    private static final VectorSpecies<Double> SPECIES = Specialiser.species(LAYOUT);
    private static final Class<? extends DoubleVector> EXACT = Specialiser.exactType(SPECIES);
    private static final int LANES = SPECIES.length();
    private static final int VECTORS = LAYOUT.vectors();

    /** Each sum begins with a load of its own. If all began as one zero, the compiler would often spill them in the loop. */
    private static final double[] ZEROS = new double[2 * ROWS * MOST_VECTORS];

    private final Block nothing = new Block();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public int span() {
        return LAYOUT.span();
    }

    @Override
    public void strip(Block block, int first, int width) {
        int shift = width - lanes();
        for (int row = 0; row < block.rows; row += ROWS) {
            sum(block, row, first, shift);
            store(block, row, first, shift);
        }
    }

    @Override
    public void idle(int calls) {
        for (int i = 0; i < calls; i++) {
            sum(nothing, 0, 0, 0);
            store(nothing, 0, 0, 0);
        }
    }

    private static void sum(Block block, int row, int column, int shift) {
        if (row >= block.rows) {
            return;
        }
        // Rows past the end repeat the last one, and are not stored.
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
        int middle = Math.min(LANES, shift);
        int depth = block.depth;
        DoubleVector left0 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 0));
        DoubleVector left1 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 1));
        DoubleVector left2 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 2));
        DoubleVector left3 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 3));
        DoubleVector middle0 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 4));
        DoubleVector middle1 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 5));
        DoubleVector middle2 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 6));
        DoubleVector middle3 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 7));
        DoubleVector right0 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 8));
        DoubleVector right1 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 9));
        DoubleVector right2 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 10));
        DoubleVector right3 = EXACT.cast(DoubleVector.fromArray(SPECIES, ZEROS, 11));
        for (int k = 0; k < depth; k++) {
            DoubleVector bLeft = EXACT.cast(DoubleVector.fromArray(SPECIES, b, bAt));
            DoubleVector bMiddle = VECTORS > 2 ? EXACT.cast(DoubleVector.fromArray(SPECIES, b, bAt + middle)) : bLeft;
            DoubleVector bRight = VECTORS > 1 ? EXACT.cast(DoubleVector.fromArray(SPECIES, b, bAt + shift)) : bLeft;
            // Row by row, so that one register serves all entries of a.
            DoubleVector entry = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt]));
            left0 = entry.fma(bLeft, EXACT.cast(left0));
            middle0 = VECTORS > 2 ? entry.fma(bMiddle, EXACT.cast(middle0)) : middle0;
            right0 = VECTORS > 1 ? entry.fma(bRight, EXACT.cast(right0)) : right0;
            entry = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a1]));
            left1 = entry.fma(bLeft, EXACT.cast(left1));
            middle1 = VECTORS > 2 ? entry.fma(bMiddle, EXACT.cast(middle1)) : middle1;
            right1 = VECTORS > 1 ? entry.fma(bRight, EXACT.cast(right1)) : right1;
            entry = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a2]));
            left2 = entry.fma(bLeft, EXACT.cast(left2));
            middle2 = VECTORS > 2 ? entry.fma(bMiddle, EXACT.cast(middle2)) : middle2;
            right2 = VECTORS > 1 ? entry.fma(bRight, EXACT.cast(right2)) : right2;
            entry = EXACT.cast(DoubleVector.broadcast(SPECIES, a[aAt + a3]));
            left3 = entry.fma(bLeft, EXACT.cast(left3));
            middle3 = VECTORS > 2 ? entry.fma(bMiddle, EXACT.cast(middle3)) : middle3;
            right3 = VECTORS > 1 ? entry.fma(bRight, EXACT.cast(right3)) : right3;
            aAt += aStep;
            bAt += bStep;
        }

        double[] sums = block.sums;
        EXACT.cast(left0).intoArray(sums, 0);
        EXACT.cast(left1).intoArray(sums, 3 * LANES);
        EXACT.cast(left2).intoArray(sums, 6 * LANES);
        EXACT.cast(left3).intoArray(sums, 9 * LANES);
        if (VECTORS > 2) {
            EXACT.cast(middle0).intoArray(sums, LANES);
            EXACT.cast(middle1).intoArray(sums, 4 * LANES);
            EXACT.cast(middle2).intoArray(sums, 7 * LANES);
            EXACT.cast(middle3).intoArray(sums, 10 * LANES);
        }
        if (VECTORS > 1) {
            EXACT.cast(right0).intoArray(sums, 2 * LANES);
            EXACT.cast(right1).intoArray(sums, 5 * LANES);
            EXACT.cast(right2).intoArray(sums, 8 * LANES);
            EXACT.cast(right3).intoArray(sums, 11 * LANES);
        }
    }

    /** A method of its own, which leaves the sums' loop all the registers. */
    private static void store(Block block, int row, int column, int shift) {
        if (row >= block.rows) {
            return;
        }
        double[] sums = block.sums;
        double[] c = block.c;
        int middle = Math.min(LANES, shift);
        int at = block.cStart + row * block.cStep + column;
        DoubleVector alpha = EXACT.cast(DoubleVector.broadcast(SPECIES, block.alpha));
        DoubleVector beta = EXACT.cast(DoubleVector.broadcast(SPECIES, block.beta));
        for (int i = 0, end = 3 * LANES * Math.min(ROWS, block.rows - row); i < end; i += 3 * LANES) {
            DoubleVector left = alpha.mul(EXACT.cast(DoubleVector.fromArray(SPECIES, sums, i)));
            DoubleVector centre =
                    VECTORS > 2 ? alpha.mul(EXACT.cast(DoubleVector.fromArray(SPECIES, sums, i + LANES))) : left;
            DoubleVector right =
                    VECTORS > 1 ? alpha.mul(EXACT.cast(DoubleVector.fromArray(SPECIES, sums, i + 2 * LANES))) : left;
            if (block.beta != 0) {
                left = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, at)), EXACT.cast(left));
                centre = VECTORS > 2
                        ? beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, at + middle)), EXACT.cast(centre))
                        : centre;
                right = VECTORS > 1
                        ? beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, c, at + shift)), EXACT.cast(right))
                        : right;
            }
            EXACT.cast(left).intoArray(c, at);
            if (VECTORS > 2) {
                EXACT.cast(centre).intoArray(c, at + middle);
            }
            if (VECTORS > 1) {
                EXACT.cast(right).intoArray(c, at + shift);
            }
            at += block.cStep;
        }
    }
}
