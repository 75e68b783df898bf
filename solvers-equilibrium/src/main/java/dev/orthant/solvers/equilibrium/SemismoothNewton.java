package dev.orthant.solvers.equilibrium;

import dev.orthant.api.function.SparseJacobian;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.newton.Campaign;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/**
 * Newton's method on x − P(x − tF(x)) = 0, the default for variational inequalities. It needs no constants.
 *
 * <p>On a box or a polyhedron it is an active-set method, with a dense, a {@link SparseJacobian sparse} or a matrix-free
 * Jacobian; on other sets it differentiates the projection numerically. Where Newton steps fail, it follows an interior
 * homotopy path, takes extragradient steps and tries other starts, so it also solves most problems that are not monotone.
 *
 * <p>Law: F need be finite only on the set.
 */
public final class SemismoothNewton implements Solver {
    private SemismoothNewton() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Walk.fit(problem, 17);
    }

    @Override
    public long maxIterations() {
        return 200_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Walk walk = new Walk(problem, start, context);
        return walk.by(new Campaign(problem, walk));
    }

    /** Collects the settings, of which there are none so far. */
    public static final class Builder {
        private Builder() {}

        public SemismoothNewton build() {
            return new SemismoothNewton();
        }
    }
}
