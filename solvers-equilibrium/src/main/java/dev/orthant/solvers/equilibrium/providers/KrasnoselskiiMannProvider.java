package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.KrasnoselskiiMann;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link KrasnoselskiiMann}. */
public final class KrasnoselskiiMannProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("krasnoselskii-mann", "Averages a point with its image, to find a fixed point")
                .options(StepOptions.ALPHA)
                .assumes("The operator is nonexpansive.")
                .example("""
                        problem: fixed-point
                        operator: "[2 - x(2); x(1)]"
                        solver: {type: krasnoselskii-mann, alpha: 0.5}
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        return KrasnoselskiiMann.builder().alpha(options.get(StepOptions.ALPHA)).build();
    }
}
