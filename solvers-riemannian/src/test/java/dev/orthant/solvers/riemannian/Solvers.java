package dev.orthant.solvers.riemannian;

import dev.orthant.api.solver.Solver;
import java.util.List;

/** The solvers with their default settings. */
final class Solvers {
    private Solvers() {}

    /** Those that never go uphill. */
    static List<Solver> descending() {
        return List.of(
                TrustRegion.builder().build(),
                Lbfgs.builder().build(),
                ConjugateGradient.builder().build(),
                DampedNewton.builder().build(),
                AcceleratedDescent.builder().build(),
                SteepestDescent.builder().build());
    }

    /** Those that cope with narrow valleys. */
    static List<Solver> fast() {
        return descending().subList(0, 5);
    }
}
