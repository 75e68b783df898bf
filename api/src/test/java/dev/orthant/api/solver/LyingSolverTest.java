package dev.orthant.api.solver;

import static dev.orthant.api.solver.Endings.assertEnded;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a solver claims, only the judge's measurements at the point returned can earn a success. */
class LyingSolverTest {
    private static Stepper claiming(double figure, DoubleUnaryOperator map) {
        return new Stepper(map) {
            @Override
            double claimedCost(double x) {
                return figure;
            }

            @Override
            double claimedResidual(double x) {
                return figure;
            }
        };
    }

    /** Returns a run under the default rule, and one under each rule that reads the solver's figures. */
    private static Stream<Run.Builder> runs(Problem problem, Solver solver) {
        Stream<Run.Builder> named = Stream.of(
                        Stop.tolerance(1e-3),
                        Stop.tolerance(0, 1e-3),
                        Stop.value(1e-3),
                        Stop.valueChange(0),
                        Stop.when("", now -> now.residual() < 1e-3))
                .map(rule -> Run.builder(problem, solver).stop(rule));
        return Stream.concat(Stream.of(Run.builder(problem, solver)), named).map(run -> run.maxIterations(50));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-9, Double.NaN, Double.NEGATIVE_INFINITY})
    void falseFiguresEarnNothingAndAreNotReported(double figure) {
        for (Stepper liar : List.of(claiming(figure, x -> -x), claiming(figure, x -> x))) {
            assertThat(runs(new Parabola(), liar).map(Run.Builder::solve))
                    .hasSize(6)
                    .allSatisfy(result -> {
                        assertThat(result.status()).isIn(Status.LIMIT_REACHED, Status.STALLED);
                        assertThat(result).returns(1.0, Result::residual).returns(1.0, Result::value);
                    });
        }
    }

    @Test
    void aSolverThatBoastsStillHasToArrive() {
        assertEnded(claiming(0, x -> x / 2).run().solve(), Status.CONVERGED, 20, 0x1p-20);
    }

    @Test
    void aSolverThatBelittlesItsProgressIsFoundToHaveArrived() {
        Result result = claiming(1, x -> x / 2).run().solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isBetween(20L, 50L);
    }

    @Test
    void aSolverThatLeavesTheSolutionWhileOpeningGetsNoCreditForIt() {
        Stepper wandering = new Stepper(x -> x) {
            @Override
            double begin(double start, RunContext context) {
                return 5;
            }
        };
        Stream<Run.Builder> runs = Stream.concat(
                runs(new Parabola(), wandering),
                Stream.of(wandering.run().reference(Linalg.vector(0)).stop(Stop.error(0.1))));
        runs.forEach(run -> assertEnded(run.start(0).solve(), Status.STALLED, 0, 5));
    }

    @Test
    void finiteFiguresDoNotHideAPointThatIsNotANumber() {
        runs(new Parabola(), claiming(0, x -> Double.NaN))
                .forEach(run -> assertEnded(run.solve(), Status.DIVERGED, 1, Double.NaN));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void aResidualOfZeroWhereTheCostIsNotFiniteIsNoSolution(double cost) {
        Parabola withHole = new Parabola() {
            @Override
            Assessment assess(double x) {
                return x == 0 ? Assessment.of(cost, 0, TOLERANCE) : super.assess(x);
            }
        };
        runs(withHole, claiming(0, x -> 0)).forEach(run -> assertEnded(run.solve(), Status.DIVERGED, 1, 0));
    }
}
