package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.AcceleratedProjectedGradient;

/** Provides {@link AcceleratedProjectedGradient}. */
public final class AcceleratedProjectedGradientProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "accelerated-projected-gradient",
                        "Projected gradient steps with momentum, restart and backtracking")
                .assumes("The cost is smooth; unless it is convex, the solution is local.")
                .assumes("The cost is tried outside the set too, where it may be undefined.")
                .example("""
                        problem: minimize
                        set: {type: simplex, lower: 1e-12}
                        cost: sum(x .* log(x)) + log(2) * (x(2) + x(3))
                        start: [0.2, 0.3, 0.5]
                        solver: accelerated-projected-gradient""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        return AcceleratedProjectedGradient.builder().build();
    }
}
