package dev.orthant.solvers.vkd;

import dev.orthant.api.control.Measured;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.vkd.dilation.DilatedDescent;
import dev.orthant.solvers.vkd.dilation.Overstep;
import dev.orthant.solvers.vkd.options.DilationOptions;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * VK-D: ravine overstepping in a sequentially stretched space. Each step goes along −BBᵀg to just past the lowest point of
 * the line, found from values alone, and then dilates the space along the change of the gradient.
 *
 * <p>Laws: on a convex cost a step ends where the slope is no longer negative, at most δₖ above the line's minimum, and Σδₖ
 * is finite. It takes one gradient a step, until noise hides the differences of the cost and slopes must stand in.
 */
public final class Vkd implements Solver {
    private final DilatedDescent.Settings space;
    private final Overstep.Settings overstep;

    private Vkd(Builder builder) {
        this.space = new DilatedDescent.Settings(builder.rho, builder.eta, builder.step);
        this.overstep = new Overstep.Settings(builder.q, builder.gamma, builder.overstep, builder.delta);
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return DilatedDescent.fit(
                problem, cost -> cost.objective().as(Measured.class).isPresent() ? Fit.preferred(50) : Fit.yes());
    }

    @Override
    public long maxIterations() {
        return 200_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        context.setting("q", overstep.growth());
        context.setting("gamma", overstep.gamma());
        context.setting("overstep", overstep.share());
        context.setting("delta", Objects.requireNonNullElse(overstep.delta(), "adaptive"));
        return new DilatedDescent(problem, start, context, space, new Overstep(overstep));
    }

    /** Collects the settings. */
    public static final class Builder {
        private double rho = DilationOptions.defaultOf(DilationOptions.VKD_RHO);
        private double eta = DilationOptions.defaultOf(DilationOptions.ETA);
        private double q = DilationOptions.defaultOf(DilationOptions.Q);
        private double gamma = DilationOptions.defaultOf(DilationOptions.GAMMA);
        private double overstep = DilationOptions.defaultOf(DilationOptions.OVERSTEP);
        private @Nullable Double step;
        private @Nullable Double delta;

        private Builder() {}

        /** Sets the factor, above 1, by which each step stretches the space. */
        public Builder rho(double value) {
            rho = DilationOptions.VKD_RHO.check(value);
            return this;
        }

        /** Resets B to I when ‖Bᵀg‖ ≤ η ‖B‖ ‖g‖. */
        public Builder eta(double value) {
            eta = DilationOptions.ETA.check(value);
            return this;
        }

        /** Sets the length of the first trial step. */
        public Builder step(double length) {
            step = DilationOptions.STEP.check(length);
            return this;
        }

        /** Sets the factor by which a trial step grows until the cost rises. */
        public Builder q(double value) {
            q = DilationOptions.Q.check(value);
            return this;
        }

        /** Sets the least share by which a bracket is cut. */
        public Builder gamma(double value) {
            gamma = DilationOptions.GAMMA.check(value);
            return this;
        }

        /** Sets δₖ as a share of the step's gain. */
        public Builder overstep(double share) {
            overstep = DilationOptions.OVERSTEP.check(share);
            return this;
        }

        /** Caps δₖ at this over k². */
        public Builder delta(double first) {
            delta = DilationOptions.DELTA.check(first);
            return this;
        }

        public Vkd build() {
            return new Vkd(this);
        }
    }
}
