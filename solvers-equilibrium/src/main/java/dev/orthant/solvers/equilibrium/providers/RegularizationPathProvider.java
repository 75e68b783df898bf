package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.RegularizationPath;

/** Provides {@link RegularizationPath}. */
public final class RegularizationPathProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "regularization-path",
                        "Newton solves with a fading F, extrapolated, on the fixed points of maps")
                .assumes("The maps are nonexpansive and have a common fixed point.")
                .assumes("F is strongly monotone.")
                .example("""
                        problem: variational-inequality
                        operator: x - [3; 0]
                        fixed-points-of: ["[x(2); x(1)]"]
                        solver: regularization-path""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        return RegularizationPath.builder().build();
    }
}
