package dev.orthant.solvers.riemannian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.function.Objective;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Euclidean;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** Problems in Rⁿ, written as formulas. */
final class Costs {
    static final String ROSENBROCK = "100*(x(2) - x(1)^2)^2 + (1 - x(1))^2";

    private Costs() {}

    static double[] numbers(String spaced) {
        return Arrays.stream(spaced.strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static Minimization on(Manifold manifold, String cost) {
        return Minimization.minimize(manifold, Formulas.parse(cost).objective(manifold.shape()));
    }

    static Run.Builder run(String cost, Solver solver, double... start) {
        return Run.builder(on(new Euclidean(start.length), cost), solver).start(start);
    }

    /** Hides the derivatives above an order. */
    static Minimization truncated(Minimization problem, int order) {
        Objective full = problem.objective();
        ToDoubleFunction<DMatrixRMaj> value = x -> full.at(x).value();
        return Minimization.minimize(
                problem.manifold(),
                order == 0
                        ? Objective.of(value)
                        : Objective.of(value, (x, out) -> full.at(x).gradient(out)));
    }

    static Result converge(Run.Builder run) {
        Result result = run.solve();
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        return result;
    }
}
