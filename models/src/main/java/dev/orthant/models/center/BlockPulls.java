package dev.orthant.models.center;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** The pulls of points in blocks: a pass adds up the {@link SamplePulls} of each. */
final class BlockPulls implements Pulls {
    private final RowBlocks rows;
    private final BlockReader reader;
    private final boolean squared;
    private DMatrixRMaj point;

    BlockPulls(RowBlocks rows, BlockReader reader, boolean squared, DMatrixRMaj x) {
        this.rows = rows;
        this.reader = reader;
        this.squared = squared;
        this.point = x;
    }

    @Override
    public void moveTo(DMatrixRMaj x) {
        point = x;
    }

    @Override
    public Total sum(DMatrixRMaj gradient) {
        int size = rows.columns();
        double[] sums = rows.sum(size + 2, gradients(reader, squared, point));
        System.arraycopy(sums, 0, gradient.data, 0, size);
        return new Total(sums[size], sums[size + 1]);
    }

    @Override
    public TangentSpace space() {
        return reader.source().get().at(point);
    }

    @Override
    public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
        System.arraycopy(rows.sum(rows.columns(), bends(reader, squared, point, u)), 0, out.data, 0, rows.columns());
    }

    @Override
    public boolean isWorthKeeping() {
        return true;
    }

    private static RowBlocks.Summand gradients(BlockReader reader, boolean squared, DMatrixRMaj x) {
        return (block, sums) -> {
            Sample sample = reader.read(block);
            if (sample.size() > 0) {
                DMatrixRMaj term = x.createLike();
                Total total = sample.pulls(reader.ruler(sample.manifold()), squared, x)
                        .sum(term);
                RowBlocks.addTo(sums, term);
                sums[x.getNumElements()] += total.value();
                sums[x.getNumElements() + 1] += total.weightHere();
            }
        };
    }

    private static RowBlocks.Summand bends(BlockReader reader, boolean squared, DMatrixRMaj x, DMatrixRMaj u) {
        return (block, sums) -> {
            Sample sample = reader.read(block);
            if (sample.size() > 0) {
                DMatrixRMaj term = x.createLike();
                sample.pulls(reader.ruler(sample.manifold()), squared, x).hessian(u, term);
                RowBlocks.addTo(sums, term);
            }
        };
    }
}
