package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.descent.MomentumDescent;
import dev.orthant.solvers.projection.descent.Terrain;
import org.ejml.data.DMatrixRMaj;

/**
 * The accelerated projected gradient method: x⁺ = P(y − γ∇f(y)) from y = x + β(x − x⁻), with Nesterov's β and a γ that
 * backtracks. The momentum restarts when it points uphill.
 *
 * <p>Laws: within the set the cost never rises by more than rounding. The cost is also evaluated outside the set; where it
 * is not finite there, the step is a plain one.
 */
public final class AcceleratedProjectedGradient implements Solver {
    private AcceleratedProjectedGradient() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Terrain.fit(problem, 30);
    }

    @Override
    public long maxIterations() {
        return 200_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new MomentumDescent(problem, start, context);
    }

    /** Makes the solver, which has no settings. */
    public static final class Builder {
        private Builder() {}

        public AcceleratedProjectedGradient build() {
            return new AcceleratedProjectedGradient();
        }
    }
}
