package dev.orthant.solvers.projection.descent;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;

/** Projected gradient steps, each short enough that the quadratic of curvature 1/t lies above the cost. */
public final class BacktrackingDescent extends Descent {
    private double nextStep;

    public BacktrackingDescent(Problem problem, DMatrixRMaj start, RunContext context) {
        super(problem, start, context);
    }

    @Override
    boolean advance() {
        if (!search.majorize(here, nextStep > 0 ? nextStep : terrain.naturalStep(here), 0.5, trial)) {
            return false;
        }
        nextStep = search.grownStep(2);
        return true;
    }

    @Override
    boolean forget() {
        boolean knew = nextStep > 0;
        nextStep = 0;
        return knew;
    }
}
