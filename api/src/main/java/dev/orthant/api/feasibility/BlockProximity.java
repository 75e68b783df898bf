package dev.orthant.api.feasibility;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/** The cost ½‖r‖² of the gap r between Ax and its bounds. One pass gives it and its gradient Aᵀr. */
final class BlockProximity implements Objective {
    private final RowBlocks rows;
    private final RowBounds bounds;

    /** A solver and its judge ask at the same points, and a pass is dear. */
    private volatile @Nullable Pass latest;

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
        Pass known = latest;
        if (known == null || !MatrixFeatures_DDRM.isEquals(known.point, x)) {
            known = pass(rows, bounds, x.copy());
            latest = known;
        }
        return known;
    }

    private static Pass pass(RowBlocks rows, RowBounds bounds, DMatrixRMaj x) {
        int size = x.numRows;
        double[] found = rows.sum(size + 2, (block, sums) -> {
            LocalGap gap = bounds.gapOf(block, x, 0);
            if (gap.squares() != 0) {
                addTo(sums, x, gap::pullBack);
            }
            sums[size] += gap.squares();
            sums[size + 1] += Math.pow(gap.imageLength(), 2);
        });
        return new Pass(x, found[size], found[size + 1], Linalg.vector(Arrays.copyOf(found, size)));
    }

    /** Adds a vector like x, which the source writes, to the first of the sums. */
    static void addTo(double[] sums, DMatrixRMaj x, Consumer<DMatrixRMaj> source) {
        DMatrixRMaj term = x.createLike();
        source.accept(term);
        for (int j = 0; j < term.numRows; j++) {
            sums[j] += term.data[j];
        }
    }
}
