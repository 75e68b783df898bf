package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.Halpern;
import dev.orthant.solvers.equilibrium.options.Sequence;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link Halpern}. */
public final class HalpernProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("halpern", "Averages a point's image with the start, to find a fixed point")
                .options(StepOptions.LAMBDA)
                .assumes("The operator is nonexpansive.")
                .assumes(
                        "With a given lambda it tends to the fixed point nearest to the start, with an error like 1/n.")
                .example("""
                        problem: fixed-point
                        operator: "[2 - x(2); x(1)]"
                        solver: halpern
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        Halpern.Builder builder = Halpern.builder();
        Sequence.find(options, StepOptions.LAMBDA).ifPresent(builder::lambda);
        return builder.build();
    }
}
