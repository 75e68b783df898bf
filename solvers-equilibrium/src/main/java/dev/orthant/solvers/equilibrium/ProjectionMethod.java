package dev.orthant.solvers.equilibrium;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.options.StepOptions;
import dev.orthant.solvers.equilibrium.steps.ForwardStep;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The basic projection method for a variational inequality: x⁺ = P(x − tF(x)).
 *
 * <p>Law: it converges if F is strongly monotone or cocoercive. Around a rotation, such as a bilinear game, it spirals outwards.
 */
public final class ProjectionMethod implements Solver {
    private final @Nullable Double step;

    private ProjectionMethod(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Walk.fit(problem, 10);
    }

    @Override
    public Set<String> reliesOn() {
        return Set.of("strongly-monotone");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        context.setting("step", step == null ? "adaptive" : step);
        Walk walk = new Walk(problem, start, context);
        ForwardStep forward = new ForwardStep(walk, step, ForwardStep.Rule.COCOERCIVE);
        return walk.by(() -> forward.search() && walk.accept());
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes t. Steps contract if it is below 2η/L², for an η-strongly monotone, L-Lipschitz operator. */
        public Builder step(double value) {
            step = StepOptions.STEP.check(value);
            return this;
        }

        public ProjectionMethod build() {
            return new ProjectionMethod(this);
        }
    }
}
