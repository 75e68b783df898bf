package dev.orthant.models.center;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.manifold.Manifold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;

/** Points that are the rows of blocks. In each pass a block becomes a {@link Sample}, which does the work. */
public final class BlockPoints extends Points {
    private static final int WEIGHT = 0;
    private static final int MOVED = 1;
    private static final int FIRST_POINT = 2;

    private final RowBlocks rows;
    private final BlockReader reader;
    private final Manifold manifold;
    private final double totalWeight;
    private final boolean moved;
    private final List<DMatrixRMaj> some = new ArrayList<>();
    private final Map<List<Double>, DMatrixRMaj> fetched = new ConcurrentHashMap<>();

    /** Checks all points and weights in one pass. */
    public BlockPoints(RowBlocks rows, BlockReader reader) {
        this.rows = rows;
        this.reader = reader;
        this.manifold = reader.source().get();
        int size = manifold.shape().size();
        if (rows.columns() != size) {
            throw new InvalidInputException(
                    "points", "a row has " + rows.columns() + " numbers, but a point of " + manifold + " has " + size);
        }
        long stride = (rows.rows() + SOME - 1) / SOME;
        int picked = (int) ((rows.rows() + stride - 1) / stride);
        double[] found = rows.sum(FIRST_POINT + picked * size, survey(reader, stride));
        this.totalWeight = found[WEIGHT];
        this.moved = found[MOVED] > 0;
        requireWeight();
        for (int k = 0; k < picked; k++) {
            DMatrixRMaj point = BlockReader.point(manifold, found, FIRST_POINT + k * size);
            manifold.nearest(point, point);
            some.add(point);
        }
    }

    @Override
    public Manifold manifold() {
        return manifold;
    }

    @Override
    public boolean wasMoved() {
        return moved;
    }

    @Override
    public Optional<DMatrixRMaj> average() {
        return onManifold(
                BlockReader.point(manifold, rows.sum(rows.columns(), shares(reader, some.get(0), totalWeight)), 0));
    }

    @Override
    public List<DMatrixRMaj> some() {
        return some;
    }

    @Override
    double totalWeight() {
        return totalWeight;
    }

    @Override
    DMatrixRMaj nearest(Ruler ruler, DMatrixRMaj x) {
        double[] best = rows.greatest(nearness(reader, x));
        List<Double> entries =
                Arrays.stream(best, FIRST_POINT, best.length).boxed().toList();
        return fetched.computeIfAbsent(entries, key -> BlockReader.point(manifold, best, FIRST_POINT));
    }

    @Override
    Pulls pulls(Ruler ruler, boolean squared, DMatrixRMaj x) {
        return new BlockPulls(rows, reader, squared, x);
    }

    private static RowBlocks.Summand survey(BlockReader reader, long stride) {
        return (block, sums) -> {
            Sample sample = reader.read(block);
            sums[WEIGHT] += sample.totalWeight();
            sums[MOVED] += sample.wasMoved() ? 1 : 0;
            DMatrixRMaj given = block.dense();
            for (long i = Math.floorMod(-block.firstRow(), stride); i < given.numRows; i += stride) {
                int slot = FIRST_POINT + (int) ((block.firstRow() + i) / stride) * given.numCols;
                System.arraycopy(given.data, (int) i * given.numCols, sums, slot, given.numCols);
            }
        };
    }

    private static RowBlocks.Summand shares(BlockReader reader, DMatrixRMaj reference, double totalWeight) {
        return (block, sums) -> {
            DMatrixRMaj share = reference.createLike();
            reader.read(block).addShares(reference, totalWeight, share);
            RowBlocks.addTo(sums, share);
        };
    }

    /** Scores by minus the distance, then by minus the position, and carries the point. */
    private static RowBlocks.Score nearness(BlockReader reader, DMatrixRMaj x) {
        return block -> {
            Sample sample = reader.read(block);
            double[] score = new double[FIRST_POINT + x.getNumElements()];
            if (sample.size() == 0) {
                Arrays.fill(score, 0, FIRST_POINT, Double.NEGATIVE_INFINITY);
                return score;
            }
            Ruler ruler = reader.ruler(sample.manifold());
            DMatrixRMaj nearest = sample.nearest(ruler, x);
            score[0] = -ruler.offset(sample.manifold().at(x), nearest, x.createLike());
            score[1] = (double) -block.firstRow();
            System.arraycopy(nearest.data, 0, score, FIRST_POINT, x.getNumElements());
            return score;
        };
    }
}
