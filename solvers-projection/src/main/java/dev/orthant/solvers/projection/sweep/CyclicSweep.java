package dev.orthant.solvers.projection.sweep;

import dev.orthant.api.Shape;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Projects on each set in turn. */
public final class CyclicSweep extends Sweep {
    private final DMatrixRMaj x;

    public CyclicSweep(List<ConvexSet> sets, DMatrixRMaj start, RunContext context) {
        super(sets, Shape.of(start), context);
        this.x = start.copy();
    }

    @Override
    double advance(DMatrixRMaj out) {
        double longest = 0;
        for (int k = 0; k < count(); k++) {
            project(k, x, out);
            longest = Math.max(longest, subtract(x, out));
            x.setTo(out);
        }
        return longest;
    }
}
