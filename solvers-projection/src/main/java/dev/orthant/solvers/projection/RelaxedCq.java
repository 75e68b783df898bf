package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Level;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.options.ProjectionOptions;
import dev.orthant.solvers.projection.split.CqIteration;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Yang's relaxed CQ method: the step of {@link Cq}, with each {@link Level} set {f ≤ 0} replaced by the half-space {z : f(y)
 * + ⟨ξ, z − y⟩ ≤ 0}, where ξ is a subgradient at the iterate or its image y.
 *
 * <p>Laws: it never projects on a level set, and uses the true projection of any other. The iterates may approach C from
 * outside. A step that leaves the domain of an f is halved until it does not. Without a solution the iterates settle at the best
 * compromise between the half-spaces, which need not be that between the sets.
 */
public final class RelaxedCq implements Solver {
    private final @Nullable Double step;

    private RelaxedCq(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return CqIteration.fit(problem, 22);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return CqIteration.open(problem, start, step, true, context);
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes γ, which a run refuses unless 0 &lt; γ &lt; 2/‖A‖². Without it, γ is 1.8 over a safe bound on ‖A‖². */
        public Builder step(double value) {
            step = ProjectionOptions.CQ_STEP.check(value);
            return this;
        }

        public RelaxedCq build() {
            return new RelaxedCq(this);
        }
    }
}
