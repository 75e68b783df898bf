package dev.orthant.solvers.projection.sweep;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Projects on each set in turn, after giving back what that set took off the last time. */
public final class DykstraSweep extends Sweep {
    private final DMatrixRMaj x;
    private final List<DMatrixRMaj> corrections;

    public DykstraSweep(List<ConvexSet> sets, DMatrixRMaj start, RunContext context) {
        super(sets, Shape.of(start), context);
        this.x = start.copy();
        this.corrections = sets.stream().map(set -> start.createLike()).toList();
    }

    @Override
    boolean seeksNearest() {
        return true;
    }

    /** Returns the largest change of a correction: the point itself can rest for long at a wrong place. */
    @Override
    double advance(DMatrixRMaj out) {
        double largest = 0;
        for (int k = 0; k < count(); k++) {
            DMatrixRMaj correction = corrections.get(k);
            Linalg.combine(1, correction, 1, x, correction);
            project(k, correction, out);
            Linalg.combine(1, correction, -1, out, correction);
            largest = Math.max(largest, subtract(x, out));
            x.setTo(out);
        }
        return largest;
    }
}
