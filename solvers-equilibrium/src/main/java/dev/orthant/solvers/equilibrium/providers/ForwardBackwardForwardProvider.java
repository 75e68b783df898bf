package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.ForwardBackwardForward;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link ForwardBackwardForward}. */
public final class ForwardBackwardForwardProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("forward-backward-forward", "Tseng's method, with one projection a step")
                .options(StepOptions.STEP)
                .assumes("The operator is continuous and monotone.")
                .example("""
                        problem: variational-inequality
                        operator: "[x(2) - 1; 2 - x(1)]"
                        set: {type: ball, radius: 2}
                        solver: forward-backward-forward
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        ForwardBackwardForward.Builder builder = ForwardBackwardForward.builder();
        options.find(StepOptions.STEP).ifPresent(builder::step);
        return builder.build();
    }
}
