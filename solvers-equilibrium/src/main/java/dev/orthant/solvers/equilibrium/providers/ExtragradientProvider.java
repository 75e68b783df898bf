package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.Extragradient;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link Extragradient}. */
public final class ExtragradientProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("extragradient", "Projected steps by the operator one step ahead")
                .options(StepOptions.STEP)
                .assumes("The operator is continuous and monotone, or pseudomonotone.")
                .example("""
                        problem: variational-inequality
                        operator: "[x(2) - 1; 2 - x(1)]"
                        set: nonnegative
                        solver: extragradient
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        Extragradient.Builder builder = Extragradient.builder();
        options.find(StepOptions.STEP).ifPresent(builder::step);
        return builder.build();
    }
}
