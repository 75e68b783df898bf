package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.SimultaneousProjections;
import dev.orthant.solvers.projection.options.ProjectionOptions;

/** Provides {@link SimultaneousProjections}. */
public final class SimultaneousProjectionsProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("simultaneous-projections", "Moves to the mean of the projections on all sets")
                .options(ProjectionOptions.RELAXATION)
                .assumes("It is slow where the sets are many, or meet at a small angle.")
                .example("""
                        problem: feasibility
                        sets:
                          - {type: ball, center: [0, 0], radius: 2}
                          - {type: halfspace, normal: [-1, -1], offset: -2}
                          - {type: box, lower: -1, upper: [3, 1]}
                        start: [-3, 4]
                        solver: simultaneous-projections""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        SimultaneousProjections.Builder builder = SimultaneousProjections.builder();
        options.find(ProjectionOptions.RELAXATION).ifPresent(builder::relaxation);
        return builder.build();
    }
}
