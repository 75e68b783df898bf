package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.options.ProjectionOptions;
import dev.orthant.solvers.projection.split.CqIteration;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Byrne's CQ method: x⁺ = P_C(x − γAᵀ(I − P_Q)Ax), from the start as given. With several pairs the terms add up, and A is
 * the stack of their matrices.
 *
 * <p>Laws: a step takes one product with A and one with Aᵀ. Without a solution, the iterates go to the point of C whose
 * image is nearest to Q.
 */
public final class Cq implements Solver {
    private final @Nullable Double step;

    private Cq(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return CqIteration.fit(problem, 24);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return CqIteration.open(problem, start, step, false, context);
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

        public Cq build() {
            return new Cq(this);
        }
    }
}
