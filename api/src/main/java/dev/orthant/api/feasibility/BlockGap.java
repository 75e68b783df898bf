package dev.orthant.api.feasibility;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Objects;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A gap whose rows lie in blocks. Each question is a pass, in which the {@link LocalGap} of every block answers it. */
final class BlockGap implements Gap {
    private final RowBlocks rows;
    private final RowBounds bounds;
    private final BlockProximity proximity;
    private final double width;
    private final RunContext context;
    private BlockProximity.@Nullable Pass measured;

    /** Blocks keep nothing between passes, so these two let them find the same scale again. */
    private long scaleSeed;

    private double scaleFloor;

    BlockGap(RowBlocks rows, RowBounds bounds, BlockProximity proximity, double width, RunContext context) {
        this.rows = rows;
        this.bounds = bounds;
        this.proximity = proximity;
        this.width = width;
        this.context = context;
    }

    @Override
    public void measure(DMatrixRMaj x) {
        measured = proximity.passAt(x);
    }

    @Override
    public double length() {
        return Math.sqrt(squares());
    }

    @Override
    public double squares() {
        return pass().squares();
    }

    @Override
    public double imageLength() {
        return Math.sqrt(pass().imageSquares());
    }

    @Override
    public void pullBack(DMatrixRMaj out) {
        out.setTo(pass().gradient());
    }

    @Override
    public double largestImage(DMatrixRMaj v) {
        return rows.greatest(block -> {
            DMatrixRMaj image = new DMatrixRMaj(block.matrix().rows(), 1);
            block.matrix().apply(v, image);
            return new double[] {Linalg.maxAbs(image)};
        })[0];
    }

    @Override
    public double share(DMatrixRMaj x, double floor, double dataSize) {
        scaleSeed = context.random().nextLong();
        scaleFloor = floor;
        context.count(Work.OPERATOR);
        return rows.greatest(shares(bounds, x, scaleSeed, floor, dataSize))[0];
    }

    @Override
    public void pullBackNoise(DMatrixRMaj out) {
        context.count(Work.OPERATOR);
        long noiseSeed = context.random().nextLong();
        out.setTo(
                Linalg.vector(rows.sum(out.numRows, noises(bounds, pass().point(), scaleSeed, scaleFloor, noiseSeed))));
    }

    @Override
    public double width() {
        return width;
    }

    private BlockProximity.Pass pass() {
        return Objects.requireNonNull(measured);
    }

    private static RowBlocks.Score shares(RowBounds bounds, DMatrixRMaj x, long seed, double floor, double dataSize) {
        return block -> new double[] {bounds.gapOf(block, x, seed).share(x, floor, dataSize)};
    }

    private static RowBlocks.Summand noises(RowBounds bounds, DMatrixRMaj x, long seed, double floor, long noiseSeed) {
        return (block, sums) -> {
            LocalGap gap = bounds.gapOf(block, x, seed);
            gap.measureScale(x, floor);
            SplittableRandom random = new SplittableRandom(noiseSeed + block.firstRow());
            DMatrixRMaj term = x.createLike();
            gap.pullBackNoise(random, term);
            RowBlocks.addTo(sums, term);
        };
    }
}
