package dev.orthant.api.feasibility;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Memo;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The cost ½‖r‖² of the gap r between Ax and its bounds. One pass gives it and its gradient Aᵀr. */
final class BlockProximity implements Objective {
    private final RowBlocks rows;
    private final RowBounds bounds;
    private final Memo<Pass> latest = new Memo<>();

    /** What a pass found at a point. */
    record Pass(DMatrixRMaj point, double squares, double imageSquares, DMatrixRMaj gradient) {}

    BlockProximity(RowBlocks rows, RowBounds bounds) {
        this.rows = rows;
        this.bounds = bounds;
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new Evaluation() {
            private @Nullable Pass found;

            @Override
            public double value() {
                return pass().squares / 2;
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                out.setTo(pass().gradient);
            }

            private Pass pass() {
                found = found == null ? passAt(x) : found;
                return found;
            }
        };
    }

    Pass passAt(DMatrixRMaj x) {
        return latest.at(x, () -> pass(rows, bounds, x.copy()));
    }

    private static Pass pass(RowBlocks rows, RowBounds bounds, DMatrixRMaj x) {
        int size = x.numRows;
        double[] found = rows.sum(size + 2, (block, sums) -> {
            LocalGap gap = bounds.gapOf(block, x, 0);
            if (gap.squares() != 0) {
                DMatrixRMaj term = x.createLike();
                gap.pullBack(term);
                RowBlocks.addTo(sums, term);
            }
            sums[size] += gap.squares();
            sums[size + 1] += Math.pow(gap.imageLength(), 2);
        });
        return new Pass(x, found[size], found[size + 1], Linalg.vector(Arrays.copyOf(found, size)));
    }
}
