package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.sweep.CyclicSweep;
import dev.orthant.solvers.projection.sweep.Sweeping;
import org.ejml.data.DMatrixRMaj;

/**
 * Cyclic projections: one step is x⁺ = Pₘ(… P₁(x)).
 *
 * <p>Law: the iterates go to a common point if there is one. Where the sets do not meet, the sweeps fall into a cycle.
 * Averaged projections then take over, with a note, and find the best compromise.
 */
public final class CyclicProjections implements Solver {
    private CyclicProjections() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Sweeping.fit(problem, 27);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new Sweeping(problem, new CyclicSweep(Sweeping.setsOf(problem), start, context), start, context);
    }

    /** Makes the solver, which has no settings. */
    public static final class Builder {
        private Builder() {}

        public CyclicProjections build() {
            return new CyclicProjections();
        }
    }
}
