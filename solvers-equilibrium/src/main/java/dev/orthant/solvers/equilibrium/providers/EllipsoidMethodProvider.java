package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.EllipsoidMethod;

/** Provides {@link EllipsoidMethod}. */
public final class EllipsoidMethodProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "ellipsoid-method", "Cutting planes for small equilibrium problems and games with kinks")
                .assumes("The problem is paramonotone: strictly monotone, or the minimisation of a convex cost.")
                .example("""
                        problem: equilibrium
                        bifunction: (x - [0.5; 3])' * (y - x) + norm(y, 1) - norm(x, 1)
                        solver: ellipsoid-method""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        return EllipsoidMethod.builder().build();
    }
}
