package dev.orthant.solvers.riemannian;

import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.direct.SimplexSteps;
import org.ejml.data.DMatrixRMaj;

/**
 * Nelder and Mead's simplex, with Gao and Han's coefficients for many variables, in the coordinates of a tangent space. The
 * simplex is rebuilt around its best point whenever it has collapsed or travelled far.
 *
 * <p>Law: it asks for values alone, and its point is always the best so far, up to rounding.
 */
public final class NelderMead implements Solver {
    private static final int MOST_DIMENSIONS = 200;

    private NelderMead() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return problem.as(Minimization.class)
                        .filter(cost -> cost.manifold().dimension() <= MOST_DIMENSIONS)
                        .isPresent()
                ? Fit.preferred(-5)
                : Fit.no("it needs a cost on a manifold of at most " + MOST_DIMENSIONS + " dimensions");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new SimplexSteps(problem.as(Minimization.class).orElseThrow(), start, context);
    }

    /** Makes the solver, which has no settings. */
    public static final class Builder {
        private Builder() {}

        public NelderMead build() {
            return new NelderMead();
        }
    }
}
