package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.Landweber;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link Landweber}. */
public final class LandweberProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("landweber", "The projected Landweber iteration for Ax = b within a set")
                .options(ProjectionOptions.CQ_STEP)
                .assumes("Q is one point.")
                .assumes("The steps needed grow with the square of the condition number of A.")
                .example("""
                        problem: split-feasibility
                        matrix: [[2, 1], [1, 3], [1, 0]]
                        C: nonnegative
                        Q: {type: point, at: [4, 7, 1]}
                        solver: landweber""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Landweber.Builder builder = Landweber.builder();
        options.find(ProjectionOptions.CQ_STEP).ifPresent(builder::step);
        return builder.build();
    }
}
