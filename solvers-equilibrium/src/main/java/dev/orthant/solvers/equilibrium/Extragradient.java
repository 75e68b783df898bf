package dev.orthant.solvers.equilibrium;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.options.StepOptions;
import dev.orthant.solvers.equilibrium.steps.CorrectedStep;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Korpelevich's extragradient method: y = P(x − tF(x)), then x⁺ = P(x − tF(y)).
 *
 * <p>Law: if F is pseudomonotone, no adaptive step moves away from any solution.
 */
public final class Extragradient implements Solver {
    private final @Nullable Double step;

    private Extragradient(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Walk.fit(problem, 13);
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
        return walk.by(CorrectedStep.extragradient(walk, step));
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes t, which should be below 1/L for an L-Lipschitz operator. */
        public Builder step(double value) {
            step = StepOptions.STEP.check(value);
            return this;
        }

        public Extragradient build() {
            return new Extragradient(this);
        }
    }
}
