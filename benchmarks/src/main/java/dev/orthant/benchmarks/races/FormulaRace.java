package dev.orthant.benchmarks.races;

import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Stop;
import dev.orthant.benchmarks.harness.Figures;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Grassmann;
import dev.orthant.models.Eigenproblem;
import dev.orthant.solvers.riemannian.ConjugateGradient;
import dev.orthant.solvers.riemannian.Lbfgs;
import dev.orthant.solvers.riemannian.TrustRegion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** The dense eigenproblem as a formula against the built-in cost. The formula's time includes parsing and compiling. */
public final class FormulaRace {
    private static final int ROUNDS = 5;

    private FormulaRace() {}

    public static void run() {
        DMatrixRMaj matrix = Samples.symmetric(DenseEigenpairs.SIZE);
        Grassmann manifold = new Grassmann(matrix.numRows, DenseEigenpairs.COUNT);
        Supplier<Problem> builtIn = () -> Eigenproblem.smallest(matrix, DenseEigenpairs.COUNT);
        Supplier<Problem> formula = () -> Minimization.minimize(
                manifold,
                Formulas.parse("trace(x' * A * x)", Map.of("A", matrix)).objective(manifold.shape()));
        Figures.header("solver", "built-in, seconds", "formula, seconds", "ratio", "steps");
        for (Solver solver : List.of(
                TrustRegion.builder().build(),
                ConjugateGradient.builder().build(),
                Lbfgs.builder().build())) {
            Result expected = solve(builtIn, solver);
            Result found = solve(formula, solver);
            if (Math.abs(found.value() / expected.value() - 1) > 1e-12) {
                throw new IllegalStateException("the answers differ: " + found + " and " + expected);
            }
            List<Double> builtInTimes = new ArrayList<>();
            List<Double> formulaTimes = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                builtInTimes.add(Figures.seconds(() -> solve(builtIn, solver)));
                formulaTimes.add(Figures.seconds(() -> solve(formula, solver)));
            }
            double base = Figures.median(builtInTimes);
            double typed = Figures.median(formulaTimes);
            Figures.row(solver.name(), base, typed, typed / base, expected.iterations() + " and " + found.iterations());
        }
    }

    /** One seed gives both problems the same random start. */
    private static Result solve(Supplier<Problem> problem, Solver solver) {
        Result result =
                Run.builder(problem.get(), solver).stop(Stop.tolerance(1e-6)).solve();
        if (result.status() != Status.CONVERGED) {
            throw new IllegalStateException(result.toString());
        }
        return result;
    }
}
