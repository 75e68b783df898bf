package dev.orthant.solvers.projection.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.Dykstra;

/** Provides {@link Dykstra}. */
public final class DykstraProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("dykstra", "Dykstra's corrected projections, which find the nearest common point")
                .assumes("The steps needed grow with the distance from the start to the sets.")
                .assumes("Where the sets do not meet, averaged projections take over and find the best compromise.")
                .example("""
                        problem: feasibility
                        sets:
                          - {type: ball, center: [0, 0], radius: 2}
                          - {type: halfspace, normal: [-1, -1], offset: -2}
                          - {type: box, lower: -1, upper: [3, 1]}
                        start: [-3, 4]
                        solver: dykstra""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        return Dykstra.builder().build();
    }
}
