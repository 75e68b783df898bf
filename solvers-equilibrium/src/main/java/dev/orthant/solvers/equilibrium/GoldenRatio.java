package dev.orthant.solvers.equilibrium;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.options.StepOptions;
import dev.orthant.solvers.equilibrium.steps.GoldenStep;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Malitsky's golden-ratio method, with one evaluation a step: x̄ ← ((φ − 1)x + x̄)/φ, then x⁺ = P(x̄ − tF(x)).
 *
 * <p>Law: it converges if F is monotone and locally Lipschitz. With adaptive steps φ is 1.5; with a fixed one, the golden ratio.
 */
public final class GoldenRatio implements Solver {
    private final @Nullable Double step;

    private GoldenRatio(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Walk.fit(problem, 11);
    }

    @Override
    public Set<String> reliesOn() {
        return Set.of("monotone");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        context.setting("step", step == null ? "adaptive" : step);
        Walk walk = new Walk(problem, start, context);
        return walk.by(new GoldenStep(walk, step));
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes t, which should be at most φ/(2L) for an L-Lipschitz operator. */
        public Builder step(double value) {
            step = StepOptions.STEP.check(value);
            return this;
        }

        public GoldenRatio build() {
            return new GoldenRatio(this);
        }
    }
}
