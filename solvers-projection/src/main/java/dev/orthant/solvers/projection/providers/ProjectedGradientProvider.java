package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.ProjectedGradient;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link ProjectedGradient}. */
public final class ProjectedGradientProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "projected-gradient",
                        "Steps against the gradient and projects, with a fixed step or by backtracking")
                .options(ProjectionOptions.GRADIENT_STEP)
                .assumes("The cost is smooth; unless it is convex, the solution is local.")
                .assumes("The steps needed grow with the condition number.")
                .example("""
                        problem: minimize
                        set: {type: simplex, lower: 1e-12}
                        cost: sum(x .* log(x)) + log(2) * (x(2) + x(3))
                        start: [0.2, 0.3, 0.5]
                        solver: projected-gradient""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        ProjectedGradient.Builder builder = ProjectedGradient.builder();
        options.find(ProjectionOptions.GRADIENT_STEP).ifPresent(builder::step);
        return builder.build();
    }
}
