package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.SemismoothNewton;

/** Provides {@link SemismoothNewton}. */
public final class SemismoothNewtonProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("semismooth-newton", "Newton's method for variational inequalities, with fallbacks")
                .assumes("The operator is continuous and piecewise smooth on the set; it need not be monotone.")
                .assumes("It is fastest on boxes and polyhedra.")
                .example("""
                        problem: variational-inequality
                        operator: "[x(1)^2 + x(2) - 4; x(1) * x(2) + 1]"
                        set: nonnegative
                        solver: semismooth-newton
                        """)
                .build();
    }

    @Override
    public Solver create(Options options) {
        return SemismoothNewton.builder().build();
    }
}
