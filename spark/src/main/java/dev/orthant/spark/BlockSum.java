package dev.orthant.spark;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Memo;
import dev.orthant.api.function.Objective;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A cost that is the sum of one term for each block. */
final class BlockSum implements Objective {
    private final RowBlocks rows;
    private final SparkRows.Term term;
    private final int order;
    private final boolean isRiemannian;
    private final Memo<Pass> latest = new Memo<>();

    private record Pass(double value, DMatrixRMaj gradient) {}

    private BlockSum(RowBlocks rows, SparkRows.Term term, int order, boolean isRiemannian) {
        this.rows = rows;
        this.term = term;
        this.order = order;
        this.isRiemannian = isRiemannian;
    }

    static BlockSum of(RowBlocks rows, SparkRows.Term term) {
        // The blocks of each order, and then the Riemannian ones.
        double[] counts = rows.sum(4, (block, sums) -> {
            Objective part = term.of(block);
            sums[part.order()]++;
            sums[3] += part.isRiemannian() ? 1 : 0;
        });
        if (counts[3] > 0 && counts[3] < counts[0] + counts[1] + counts[2]) {
            throw new IllegalArgumentException("some terms have Riemannian derivatives, and others Euclidean ones");
        }
        return new BlockSum(rows, term, counts[0] > 0 ? 0 : counts[1] > 0 ? 1 : 2, counts[3] > 0);
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public boolean isRiemannian() {
        return isRiemannian;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new Evaluation() {
            private @Nullable Pass found;

            @Override
            public double value() {
                return pass().value;
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                requireOrder(1, "gradient");
                out.setTo(pass().gradient);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                requireOrder(2, "Hessian");
                out.setTo(DMatrixRMaj.wrap(x.numRows, x.numCols, rows.sum(x.getNumElements(), bends(term, x, u))));
            }

            private Pass pass() {
                found = found == null ? latest.at(x, () -> passAt(x)) : found;
                return found;
            }
        };
    }

    private void requireOrder(int least, String derivative) {
        if (order < least) {
            throw new UnsupportedOperationException("this cost has no " + derivative);
        }
    }

    private Pass passAt(DMatrixRMaj x) {
        int size = order > 0 ? x.getNumElements() : 0;
        double[] sums = rows.sum(size + 1, values(term, x, size));
        DMatrixRMaj gradient = x.createLike();
        System.arraycopy(sums, 0, gradient.data, 0, size);
        return new Pass(sums[size], gradient);
    }

    /** Adds the gradient, unless its size is given as 0, and after it the value. */
    private static RowBlocks.Summand values(SparkRows.Term term, DMatrixRMaj x, int size) {
        return (block, sums) -> {
            Evaluation at = term.of(block).at(x);
            double value = at.value();
            sums[size] += value;
            if (size > 0) {
                DMatrixRMaj gradient = x.createLike();
                if (Double.isFinite(value)) {
                    at.gradient(gradient);
                } else {
                    // Outside its domain, nobody would have asked the term for a gradient.
                    gradient.fill(Double.NaN);
                }
                RowBlocks.addTo(sums, gradient);
            }
        };
    }

    private static RowBlocks.Summand bends(SparkRows.Term term, DMatrixRMaj x, DMatrixRMaj u) {
        return (block, sums) -> {
            DMatrixRMaj product = x.createLike();
            term.of(block).at(x).hessian(u, product);
            RowBlocks.addTo(sums, product);
        };
    }
}
