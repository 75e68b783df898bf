package dev.orthant.solvers.projection;

import static dev.orthant.solvers.projection.Problems.evaluations;
import static dev.orthant.solvers.projection.Problems.requireEnd;
import static dev.orthant.solvers.projection.Problems.rosenbrock;
import static dev.orthant.solvers.projection.Problems.row;
import static dev.orthant.solvers.projection.Problems.scaled;
import static dev.orthant.solvers.projection.Problems.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Box;
import dev.orthant.sets.Simplex;
import dev.orthant.solvers.projection.Problems.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Costs that are hard on a search, each at three scales. */
class CostsTest {
    private static final double[] SCALES = {1, 1e-12, 1e12};
    private static final String ALL = "dev.orthant.solvers.projection.Solvers#ofCosts";
    private static final String FAST = "dev.orthant.solvers.projection.Solvers#fast";

    @ParameterizedTest
    @MethodSource(FAST)
    void rosenbrockInsideABoxAndOnItsFace(Solver solver) {
        requireSolution(solver, scale -> rosenbrock(new Box(-2, 2), scale), row(-1.2, 1), 1, 1);
        requireSolution(solver, scale -> rosenbrock(new Box(-2, 0.5), scale), row(-1.2, 1), 0.5, 0.25);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void entropyIsUndefinedOnTheBoundary(Solver solver) {
        Term value = (i, x) -> x * Math.log(x) + 2 * i * x;
        Term slope = (i, x) -> Math.log(x) + 1 + 2 * i;
        double[] weights = {1, Math.exp(-2), Math.exp(-4)};
        DoubleFunction<Problem> inOrthant = scale -> sum(Box.nonnegative(), 3, scale, value, slope);
        requireSolution(solver, inOrthant, row(5, 5, 5), scaled(1 / Math.E, weights).data);
        DoubleFunction<Problem> onSimplex = scale -> sum(new Simplex(), 3, scale, value, slope);
        double[] shares = scaled(1 / Arrays.stream(weights).sum(), weights).data;
        if (solver.fit(onSimplex.apply(1)).fits()) {
            requireSolution(solver, onSimplex, row(0.2, 0.3, 0.5), shares);
            // This start projects on a corner.
            requireSolution(solver, onSimplex, row(1, 1, 50), shares);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void roundingHidesTheCostButNotItsSlope(Solver solver) {
        Box box = new Box(-9, 9);
        requireSolution(
                solver,
                scale -> sum(box, 3, scale, (i, x) -> 1e14 + Math.cosh(x - i - 1), (i, x) -> Math.sinh(x - i - 1)),
                row(4, -2, 0),
                1,
                2,
                3);
        requireSolution(
                solver,
                scale -> sum(
                        box,
                        2,
                        scale,
                        (i, x) -> (1 + 30 * i) * (x * x - 2.2 * x + 1.21),
                        (i, x) -> (1 + 30 * i) * (2 * x - 2.2)),
                row(1.1001, 1.09999),
                1.1,
                1.1);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aLinearCostEndsInACorner(Solver solver) {
        Term slope = (i, x) -> i == 0 ? 1e-4 : -3;
        requireSolution(
                solver, scale -> sum(new Box(-1, 2), 2, scale, (i, x) -> slope.at(i, x) * x, slope), row(0, 0), -1, 2);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theUnknownsMayHaveAnyScale(Solver solver) {
        for (double s : SCALES) {
            Problem problem = sum(
                    new Box(-s, 2.5 * s),
                    3,
                    1,
                    (i, x) -> (i + 1) * Math.pow(x - s * (i + 1), 2),
                    (i, x) -> 2 * (i + 1) * (x - s * (i + 1)));
            requireEnd(solver.solve(problem), Status.CONVERGED, 1e-7 * s, s, 2 * s, 2.5 * s);
        }
    }

    @ParameterizedTest
    @MethodSource(FAST)
    void unboundedCostsDiverge(Solver solver) {
        Box set = new Box(1, Double.POSITIVE_INFINITY);
        for (double scale : SCALES) {
            Problem linear = sum(set, 2, scale, (i, x) -> -x, (i, x) -> -1);
            Problem fading = sum(set, 2, scale, (i, x) -> -Math.log(x), (i, x) -> -1 / x);
            Problem valley = sum(
                    set,
                    2,
                    scale,
                    (i, x) -> i == 0 ? -x : (x - 3.3) * (x - 3.3),
                    (i, x) -> i == 0 ? -1 : 2 * (x - 3.3));
            for (Problem problem : List.of(linear, fading, valley)) {
                Result result = solver.solve(problem);
                assertThat(result.status()).as("%s", result).isEqualTo(Status.DIVERGED);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aWallOfNaNOrAWrongGradientEndsInAStall(Solver solver) {
        Box box = new Box(0, 9);
        Problem walled = sum(box, 1, 1, (i, x) -> x > 2 ? Double.NaN : (x - 5) * (x - 5), (i, x) -> 2 * (x - 5));
        requireEnd(Run.builder(walled, solver).start(1).solve(), Status.STALLED, 1e-6, 2);
        Problem uphill = sum(box, 1, 1, (i, x) -> (x - 5) * (x - 5), (i, x) -> -2 * (x - 5));
        Result result = Run.builder(uphill, solver).start(4).solve();
        requireEnd(result, Status.STALLED, 1e-6, 4);
        assertThat(evaluations(result)).isLessThan(20_000);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theLastIterateIsTheBest(Solver solver) {
        List<Double> costs = new ArrayList<>();
        Run.builder(rosenbrock(new Box(-2, 2), 1), solver)
                .start(-1.2, 1)
                .maxIterations(25)
                .observe(progress -> costs.add(progress.value()))
                .solve();
        assertThat(costs).hasSize(26).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aSlopeThatFadesOutEndsInAStall(Solver solver) {
        Problem problem = sum(Box.nonnegative(), 1, 1, (i, x) -> Math.exp(-x), (i, x) -> -Math.exp(-x));
        Result result =
                Run.builder(problem, solver).start(1).maxIterations(5000).solve();
        assertThat(result.status()).as("%s", result).isEqualTo(Status.STALLED);
    }

    private static void requireSolution(Solver solver, DoubleFunction<Problem> problem, double[] start, double... x) {
        for (double scale : SCALES) {
            requireEnd(Run.builder(problem.apply(scale), solver).start(start).solve(), Status.CONVERGED, 1e-7, x);
        }
    }
}
