package dev.orthant.solvers.projection.sweep;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Douglas-Rachford on the product of the sets and its diagonal: zᵢ⁺ = zᵢ + Pᵢ(2x − zᵢ) − x, where x is the mean of the zᵢ. */
public final class ConsensusSweep extends Sweep {
    private final DMatrixRMaj mean;
    private final DMatrixRMaj move;
    private final List<DMatrixRMaj> copies;

    public ConsensusSweep(List<ConvexSet> sets, DMatrixRMaj start, RunContext context) {
        super(sets, Shape.of(start), context);
        this.mean = start.copy();
        this.move = start.createLike();
        this.copies = sets.stream().map(set -> start.copy()).toList();
    }

    @Override
    double advance(DMatrixRMaj out) {
        double longest = 0;
        out.zero();
        for (int k = 0; k < count(); k++) {
            DMatrixRMaj z = copies.get(k);
            Linalg.combine(2, mean, -1, z, move);
            project(k, move, move);
            longest = Math.max(longest, subtract(move, mean));
            Linalg.combine(1, z, 1, move, z);
            Linalg.combine(1, out, 1.0 / count(), z, out);
        }
        mean.setTo(out);
        return longest;
    }
}
