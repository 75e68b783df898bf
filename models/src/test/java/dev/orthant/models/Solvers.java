package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.solvers.riemannian.AcceleratedDescent;
import dev.orthant.solvers.riemannian.ConjugateGradient;
import dev.orthant.solvers.riemannian.DampedNewton;
import dev.orthant.solvers.riemannian.Lbfgs;
import dev.orthant.solvers.riemannian.Lobpcg;
import dev.orthant.solvers.riemannian.SteepestDescent;
import dev.orthant.solvers.riemannian.TrustRegion;
import java.util.ArrayList;
import java.util.List;

/** The solvers with their default settings, by name. */
final class Solvers {
    private Solvers() {}

    static List<Solver> descending() {
        return List.of(
                TrustRegion.builder().build(),
                Lbfgs.builder().build(),
                ConjugateGradient.builder().build(),
                DampedNewton.builder().build(),
                AcceleratedDescent.builder().build(),
                SteepestDescent.builder().build());
    }

    static List<Solver> forEigenproblems() {
        List<Solver> all = new ArrayList<>(descending());
        all.add(Lobpcg.builder().build());
        return all;
    }

    static Result converge(Run.Builder run) {
        Result result = run.solve();
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        return result;
    }

    static Result converge(Problem problem, Solver solver) {
        return converge(Run.builder(problem, solver));
    }
}
