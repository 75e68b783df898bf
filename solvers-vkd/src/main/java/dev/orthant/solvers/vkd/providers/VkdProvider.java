package dev.orthant.solvers.vkd.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.vkd.Vkd;
import dev.orthant.solvers.vkd.options.DilationOptions;

/** Provides {@link Vkd}. */
public final class VkdProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("vkd", "Ravine overstepping in a stretched space; the default for plants")
                .options(
                        DilationOptions.VKD_RHO,
                        DilationOptions.ETA,
                        DilationOptions.STEP,
                        DilationOptions.Q,
                        DilationOptions.GAMMA,
                        DilationOptions.OVERSTEP,
                        DilationOptions.DELTA)
                .assumes("The variables are free, and few enough for a dense square matrix.")
                .assumes(
                        "The overstep conditions are proved where the cost is convex along the step; it may have kinks.")
                .example(
                        "problem: minimize\ncost: 100*(x(1)^2 - x(2))^2 + (x(1) - 1)^2\nstart: [-1.2, 1]\nsolver: {type: vkd, rho: 4}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Vkd.Builder builder = Vkd.builder()
                .rho(options.get(DilationOptions.VKD_RHO))
                .eta(options.get(DilationOptions.ETA))
                .q(options.get(DilationOptions.Q))
                .gamma(options.get(DilationOptions.GAMMA))
                .overstep(options.get(DilationOptions.OVERSTEP));
        options.find(DilationOptions.STEP).ifPresent(builder::step);
        options.find(DilationOptions.DELTA).ifPresent(builder::delta);
        return builder.build();
    }
}
