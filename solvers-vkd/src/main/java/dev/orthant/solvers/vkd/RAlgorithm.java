package dev.orthant.solvers.vkd;

import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.vkd.dilation.AdaptiveStride;
import dev.orthant.solvers.vkd.dilation.DilatedDescent;
import dev.orthant.solvers.vkd.options.DilationOptions;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Shor's r-algorithm with an adaptive step: stride along −BBᵀg until the slope turns, then dilate the space along the
 * change of the gradient.
 *
 * <p>Law: it takes the value and the gradient at each point that it tries, usually one or two a step. The cost may rise.
 */
public final class RAlgorithm implements Solver {
    /** Beyond this size its n² a step, over some 30 n steps, is too slow for a default. */
    private static final int MOST_BY_DEFAULT = 500;

    private final DilatedDescent.Settings space;

    private RAlgorithm(Builder builder) {
        this.space = new DilatedDescent.Settings(builder.rho, builder.eta, builder.step);
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return DilatedDescent.fit(problem, cost -> {
            boolean hasKinks = cost.objective().as(Nonsmooth.class).isPresent();
            return hasKinks && cost.shape().size() <= MOST_BY_DEFAULT ? Fit.preferred(49) : Fit.yes();
        });
    }

    @Override
    public String name() {
        return "r-algorithm";
    }

    @Override
    public long maxIterations() {
        return 200_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new DilatedDescent(problem, start, context, space, new AdaptiveStride());
    }

    /** Collects the settings. */
    public static final class Builder {
        private double rho = DilationOptions.defaultOf(DilationOptions.SHOR_RHO);
        private double eta = DilationOptions.defaultOf(DilationOptions.ETA);
        private @Nullable Double step;

        private Builder() {}

        /** Sets the factor, above 1, by which each step stretches the space. */
        public Builder rho(double value) {
            rho = DilationOptions.SHOR_RHO.check(value);
            return this;
        }

        /** Resets B to I when ‖Bᵀg‖ ≤ η ‖B‖ ‖g‖. */
        public Builder eta(double value) {
            eta = DilationOptions.ETA.check(value);
            return this;
        }

        /** Sets the length of the first stride. */
        public Builder step(double length) {
            step = DilationOptions.STEP.check(length);
            return this;
        }

        public RAlgorithm build() {
            return new RAlgorithm(this);
        }
    }
}
