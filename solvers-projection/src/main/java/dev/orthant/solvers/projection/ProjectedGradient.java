package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.descent.BacktrackingDescent;
import dev.orthant.solvers.projection.descent.FixedDescent;
import dev.orthant.solvers.projection.descent.Terrain;
import dev.orthant.solvers.projection.options.ProjectionOptions;
import dev.orthant.solvers.projection.split.StepRange;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The projected gradient method: x⁺ = P(x − γ∇f(x)), from the start as given.
 *
 * <p>Laws: a fixed γ is refused unless it is below 2/L, wherever L can be known: for split feasibility and for a quadratic
 * cost. Otherwise γ backtracks until f(x⁺) ≤ f(x) + ⟨∇f(x), x⁺ − x⟩ + ‖x⁺ − x‖²/2γ, and may grow again.
 */
public final class ProjectedGradient implements Solver {
    private final @Nullable Double step;

    private ProjectedGradient(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Terrain.fit(problem, 21);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        context.setting("step", step == null ? "backtracking" : step);
        if (step == null) {
            return new BacktrackingDescent(problem, start, context);
        }
        double given = step;
        StepRange.find(problem, start, context).ifPresent(range -> range.admit(given));
        return new FixedDescent(problem, start, given, context);
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes γ. Without it, each step backtracks. */
        public Builder step(double value) {
            step = ProjectionOptions.GRADIENT_STEP.check(value);
            return this;
        }

        public ProjectedGradient build() {
            return new ProjectedGradient(this);
        }
    }
}
