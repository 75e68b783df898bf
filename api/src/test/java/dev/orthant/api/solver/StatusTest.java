package dev.orthant.api.solver;

import static dev.orthant.api.solver.Endings.assertEnded;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.problem.Assessment;
import org.junit.jupiter.api.Test;

/** How a run that names no rule ends. */
class StatusTest {
    private final Parabola ambitious = new Parabola() {
        @Override
        Assessment assess(double x) {
            return super.assess(x).withGoal(0x1p-24);
        }
    };

    @Test
    void labelsAreThoseOfResultsAndTwoAreSuccesses() {
        assertThat(Status.values())
                .extracting(Status::label)
                .containsExactly(
                        "converged",
                        "target-reached",
                        "limit-reached",
                        "stalled",
                        "diverged",
                        "infeasible",
                        "cancelled");
        assertThat(Status.values())
                .filteredOn(Status::isSuccess)
                .containsExactly(Status.CONVERGED, Status.TARGET_REACHED);
    }

    @Test
    void aSolverThatIsStuckShortOfTheToleranceHasStalled() {
        Result result = Stepper.stuckAt(0x1p-19).run().solve();
        assertEnded(result, Status.STALLED, 19, 0x1p-19);
        assertThat(result.reason()).contains("no further progress", "does not meet its tolerance");
    }

    @Test
    void goesOnToTheGoalWhileProgressIsQuick() {
        assertEnded(Stepper.halving().solve(ambitious), Status.CONVERGED, 24, 0x1p-24);
    }

    @Test
    void settlesForTheToleranceWhenStuckOrOutOfSteps() {
        assertEnded(Stepper.stuckAt(0x1p-21).solve(ambitious), Status.CONVERGED, 21, 0x1p-21);
        assertEnded(Run.builder(ambitious, Stepper.halving()).maxIterations(22).solve(), Status.CONVERGED, 22, 0x1p-22);
    }

    @Test
    void settlesForTheToleranceSoonAfterProgressSlows() {
        Result result = new Stepper(x -> x > 0x1p-21 ? x / 2 : x * (1 - 1e-9)).solve(ambitious);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isBetween(22L, 50L);
    }

    @Test
    void iteratesThatGrowWithoutBoundDivergeWhileStillFinite() {
        Result result = new Stepper(x -> -10 * x).run().solve();
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.value()).isFinite().isGreaterThan(1e60);
    }

    @Test
    void aCostThatFallsWithoutBoundDivergesAtABoundedPoint() {
        Parabola pole = new Parabola() {
            @Override
            Assessment assess(double x) {
                return Assessment.of(-1 / x, 1 / (x * x), TOLERANCE);
            }
        };
        Stepper silent = new Stepper(x -> x / 2) {
            @Override
            double claimedResidual(double x) {
                return Double.NaN;
            }
        };
        Result result = silent.solve(pole);
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.reason()).contains("without bound");
    }

    @Test
    void aPointThatIsNotANumberHasDiverged() {
        assertEnded(new Stepper(x -> x > 0.3 ? x / 2 : Double.NaN).run().solve(), Status.DIVERGED, 3, Double.NaN);
    }

    @Test
    void aFarStartIsNoDivergenceAndLoosensNothing() {
        assertEnded(Stepper.halving().run().start(0x1p200).solve(), Status.CONVERGED, 220, 0x1p-20);
    }
}
