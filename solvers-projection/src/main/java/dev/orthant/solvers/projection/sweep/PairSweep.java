package dev.orthant.solvers.projection.sweep;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Douglas-Rachford on two sets: z⁺ = z + P₂(2x − z) − x, where x = P₁(z) is the point shown. */
public final class PairSweep extends Sweep {
    private final DMatrixRMaj z;
    private final DMatrixRMaj shadow;
    private boolean hasShadow;

    public PairSweep(List<ConvexSet> sets, DMatrixRMaj start, RunContext context) {
        super(sets, Shape.of(start), context);
        this.z = start.copy();
        this.shadow = start.createLike();
    }

    @Override
    double advance(DMatrixRMaj out) {
        if (!hasShadow) {
            project(0, z, shadow);
            hasShadow = true;
        }
        Linalg.combine(2, shadow, -1, z, out);
        project(1, out, out);
        double moved = subtract(out, shadow);
        Linalg.combine(1, z, 1, out, z);
        project(0, z, shadow);
        out.setTo(shadow);
        return moved;
    }
}
