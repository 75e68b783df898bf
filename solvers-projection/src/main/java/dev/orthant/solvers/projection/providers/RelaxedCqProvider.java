package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.RelaxedCq;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link RelaxedCq}. */
public final class RelaxedCqProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "relaxed-cq",
                        "Yang's CQ method, which cuts level sets by half-spaces instead of projecting on them")
                .options(ProjectionOptions.CQ_STEP)
                .assumes("The functions of level sets are convex, and finite at the start.")
                .example("""
                        problem: split-feasibility
                        matrix: [[2, -1, 3], [4, 2, 5], [2, 0, 2]]
                        C: {type: level, function: x(1) + x(2)^2 + 2*x(3)}
                        Q: {type: level, function: x(1)^2 + x(2) - x(3)}
                        start: [1, 1, 1]
                        solver: relaxed-cq""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        RelaxedCq.Builder builder = RelaxedCq.builder();
        options.find(ProjectionOptions.CQ_STEP).ifPresent(builder::step);
        return builder.build();
    }
}
