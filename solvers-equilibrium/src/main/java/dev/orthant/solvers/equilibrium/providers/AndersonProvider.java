package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.Anderson;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link Anderson}. */
public final class AndersonProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("anderson", "Mixes the latest images, with a safeguard, to find a fixed point")
                .options(StepOptions.MEMORY)
                .assumes("It is sure to converge if the operator is nonexpansive, and often does otherwise.")
                .example("""
                        problem: fixed-point
                        operator: "[cos(x(2)); sin(x(1))]"
                        solver: {type: anderson, memory: 5}
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        return Anderson.builder().memory(options.get(StepOptions.MEMORY)).build();
    }
}
