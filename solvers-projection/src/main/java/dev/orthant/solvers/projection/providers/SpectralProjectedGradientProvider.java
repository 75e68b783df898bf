package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.SpectralProjectedGradient;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link SpectralProjectedGradient}. */
public final class SpectralProjectedGradientProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "spectral-projected-gradient",
                        "Projected gradient steps of Barzilai-Borwein length, with a nonmonotone search")
                .options(ProjectionOptions.WINDOW)
                .assumes("The cost is smooth; unless it is convex, the solution is local.")
                .example("""
                        problem: minimize
                        set: {type: simplex, lower: 1e-12}
                        cost: sum(x .* log(x)) + log(2) * (x(2) + x(3))
                        start: [0.2, 0.3, 0.5]
                        solver: spectral-projected-gradient""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        SpectralProjectedGradient.Builder builder = SpectralProjectedGradient.builder();
        options.find(ProjectionOptions.WINDOW).ifPresent(builder::window);
        return builder.build();
    }
}
