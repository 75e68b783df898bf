package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.ProjectionMethod;
import dev.orthant.solvers.equilibrium.options.StepOptions;

/** Provides {@link ProjectionMethod}. */
public final class ProjectionMethodProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("projection-method", "Steps against the operator and projects")
                .options(StepOptions.STEP)
                .assumes("The operator is strongly monotone or cocoercive; a rotation makes it spiral outwards.")
                .example("""
                        problem: variational-inequality
                        operator: "[2, 1; -1, 2] * x - [1; -3]"
                        set: nonnegative
                        solver: projection-method
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        ProjectionMethod.Builder builder = ProjectionMethod.builder();
        options.find(StepOptions.STEP).ifPresent(builder::step);
        return builder.build();
    }
}
