package dev.orthant.solvers.equilibrium;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.InequalityOverFixedPoints;
import dev.orthant.solvers.equilibrium.hybrid.Hierarchy;
import dev.orthant.solvers.equilibrium.hybrid.PathSteps;
import org.ejml.data.DMatrixRMaj;

/**
 * The default on fixed points that no set describes. Step k solves Σ(x − T(x)) + tF(x) = 0 by Newton's method, for a t that
 * falls geometrically, and shows the limit at t = 0 of the parabola through the last three solutions.
 *
 * <p>Law: for nonexpansive maps with a common fixed point and a strongly monotone F, those solutions tend to the answer.
 */
public final class RegularizationPath implements Solver {
    private RegularizationPath() {}

    public static Builder builder() {
        return new Builder();
    }

    /** Where the fixed points are known as a set, the solvers that project on it rank higher. */
    @Override
    public Fit fit(Problem problem) {
        return problem.as(InequalityOverFixedPoints.class).isPresent()
                ? Fit.preferred(10)
                : Fit.no("it needs a variational inequality on the fixed points of maps");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new PathSteps(
                Hierarchy.of(problem, start, context),
                problem.judge(context),
                SemismoothNewton.builder().build(),
                start,
                context);
    }

    /** Collects the settings, of which there are none so far. */
    public static final class Builder {
        private Builder() {}

        public RegularizationPath build() {
            return new RegularizationPath();
        }
    }
}
