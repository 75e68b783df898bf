package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.Cq;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link Cq}. */
public final class CqProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("cq", "Byrne's CQ method for split feasibility, with a fixed step")
                .options(ProjectionOptions.CQ_STEP)
                .assumes("The steps needed grow with the square of the condition number of A.")
                .example("""
                        problem: split-feasibility
                        matrix: [[2, -1, 3], [4, 2, 5], [2, 0, 2]]
                        C: {type: box, lower: -2, upper: 2}
                        Q: {type: box, lower: 1, upper: 2}
                        solver: cq""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Cq.Builder builder = Cq.builder();
        options.find(ProjectionOptions.CQ_STEP).ifPresent(builder::step);
        return builder.build();
    }
}
