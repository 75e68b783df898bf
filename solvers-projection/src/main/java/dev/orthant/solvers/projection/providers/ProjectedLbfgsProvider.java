package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.ProjectedLbfgs;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link ProjectedLbfgs}. */
public final class ProjectedLbfgsProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("projected-lbfgs", "Quasi-Newton steps within a box")
                .options(ProjectionOptions.MEMORY)
                .assumes("The set, or C, is a box or the whole space.")
                .assumes("The cost is smooth; unless it is convex, the solution is local.")
                .example("""
                        problem: minimize
                        set: {type: box, lower: -2, upper: [0.5, 2]}
                        cost: 100 * (x(2) - x(1)^2)^2 + (1 - x(1))^2
                        start: [-1.2, 1]
                        solver: projected-lbfgs""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        ProjectedLbfgs.Builder builder = ProjectedLbfgs.builder();
        options.find(ProjectionOptions.MEMORY).ifPresent(builder::memory);
        return builder.build();
    }
}
