package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.GoldenRatio;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link GoldenRatio}. */
public final class GoldenRatioProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("golden-ratio", "Projected steps from a running mean, with one evaluation each")
                .options(StepOptions.STEP)
                .assumes("The operator is monotone and locally Lipschitz.")
                .example("""
                        problem: variational-inequality
                        operator: "[x(1)^3 + x(2) - 2; 1 - x(1)]"
                        set: {type: box, lower: 0, upper: 3}
                        solver: golden-ratio
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        GoldenRatio.Builder builder = GoldenRatio.builder();
        options.find(StepOptions.STEP).ifPresent(builder::step);
        return builder.build();
    }
}
