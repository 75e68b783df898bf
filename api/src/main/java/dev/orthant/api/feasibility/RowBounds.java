package dev.orthant.api.feasibility;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.ConvexSet;
import java.io.Serializable;
import org.ejml.data.DMatrixRMaj;

/** The side columns that bound each row of Ax. */
record RowBounds(String lower, String upper) implements Serializable {
    /** The size of the box of all bounds: the length of its diagonal, and the distance of its furthest corner. */
    record Extent(double diagonal, double farCorner) {}

    /** Returns the gap of one block, measured at x. The seed decides its random probes. */
    LocalGap gapOf(RowBlock block, DMatrixRMaj x, long seed) {
        Band band = new Band(block.side(lower), block.side(upper));
        LocalGap gap = new LocalGap(Requirement.of(block.matrix(), band), Shape.of(x), RunContext.of(seed));
        gap.measure(x);
        return gap;
    }

    /** Makes a pass that also refuses bounds which leave no room. */
    Extent survey(RowBlocks rows) {
        double[] squares = rows.sum(2, (block, sums) -> {
            double[] lows = block.side(lower);
            double[] highs = block.side(upper);
            for (int i = 0; i < lows.length; i++) {
                double room = highs[i] - lows[i];
                if (!(room >= 0)) {
                    throw new InvalidInputException(
                            "lower",
                            "no number lies between the bounds " + lows[i] + " and " + highs[i] + " of row "
                                    + (block.firstRow() + i + 1));
                }
                sums[0] += room * room;
                sums[1] += Math.max(lows[i] * lows[i], highs[i] * highs[i]);
            }
        });
        return new Extent(Math.sqrt(squares[0]), Math.sqrt(squares[1]));
    }

    private static final class Band implements ConvexSet, Bounds {
        private final double[] lows;
        private final double[] highs;

        Band(double[] lows, double[] highs) {
            this.lows = lows;
            this.highs = highs;
        }

        @Override
        public void project(DMatrixRMaj y, DMatrixRMaj out) {
            for (int i = 0; i < lows.length; i++) {
                out.data[i] = Math.max(lows[i], Math.min(y.data[i], highs[i]));
            }
        }

        @Override
        public double lower(int entry) {
            return lows[entry];
        }

        @Override
        public double upper(int entry) {
            return highs[entry];
        }
    }
}
