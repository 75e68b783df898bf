package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.AdaptiveCq;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link AdaptiveCq}. */
public final class AdaptiveCqProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("adaptive-cq", "The CQ method with a step that needs no norm of the matrix")
                .options(ProjectionOptions.RHO)
                .assumes("The steps needed grow with the condition number of A.")
                .example("""
                        problem: split-feasibility
                        matrix: [[2, -1, 3], [4, 2, 5], [2, 0, 2]]
                        C: {type: box, lower: -2, upper: 2}
                        Q: {type: box, lower: 1, upper: 2}
                        solver: adaptive-cq""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        AdaptiveCq.Builder builder = AdaptiveCq.builder();
        options.find(ProjectionOptions.RHO).ifPresent(builder::rho);
        return builder.build();
    }
}
