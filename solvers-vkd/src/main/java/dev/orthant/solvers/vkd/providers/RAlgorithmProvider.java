package dev.orthant.solvers.vkd.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.vkd.RAlgorithm;
import dev.orthant.solvers.vkd.options.DilationOptions;

/** Provides {@link RAlgorithm}. */
public final class RAlgorithmProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "r-algorithm", "Shor's space dilation with an adaptive step; the default for costs with kinks")
                .options(DilationOptions.SHOR_RHO, DilationOptions.ETA, DilationOptions.STEP)
                .assumes("The variables are free, and few enough for a dense square matrix.")
                .assumes("The cost is convex or nearly so; it may have kinks.")
                .example(
                        "problem: minimize\ncost: abs(x(1) - 1) + 100*abs(x(1) + x(2) - 3)\nstart: [0, 0]\nsolver: r-algorithm")
                .build();
    }

    @Override
    public Solver create(Options options) {
        RAlgorithm.Builder builder =
                RAlgorithm.builder().rho(options.get(DilationOptions.SHOR_RHO)).eta(options.get(DilationOptions.ETA));
        options.find(DilationOptions.STEP).ifPresent(builder::step);
        return builder.build();
    }
}
