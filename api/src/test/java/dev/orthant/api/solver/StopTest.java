package dev.orthant.api.solver;

import static dev.orthant.api.Refusals.assertRefused;
import static dev.orthant.api.solver.Endings.assertEnded;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Sense;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After k steps the point, its residual and the last step are all 2⁻ᵏ, and the value is 4⁻ᵏ. */
class StopTest {
    private static Result solve(Stop rule) {
        return Stepper.halving().run().reference(Linalg.vector(0)).stop(rule).solve();
    }

    private static Stop atStep(long k) {
        return Stop.when("Enough.", progress -> progress.iteration() == k);
    }

    static Stream<Arguments> rules() {
        Stop tolerance = Stop.tolerance(0x1p-5);
        return Stream.of(
                Arguments.of("a loose tolerance", tolerance, Status.CONVERGED, 5),
                Arguments.of("a tolerance beyond the default", Stop.tolerance(0x1p-30), Status.CONVERGED, 30),
                Arguments.of("a tolerance that the start meets", Stop.tolerance(1), Status.CONVERGED, 0),
                Arguments.of("value", Stop.value(0x1p-6), Status.TARGET_REACHED, 3),
                Arguments.of("a value beyond the default tolerance", Stop.value(0x1p-60), Status.TARGET_REACHED, 30),
                Arguments.of("error", Stop.error(0x1p-4), Status.TARGET_REACHED, 4),
                Arguments.of("step", Stop.step(0x1p-4), Status.STALLED, 4),
                Arguments.of("value change", Stop.valueChange(3 * 0x1p-8), Status.STALLED, 4),
                Arguments.of("gradient change", Stop.gradientChange(0x1p-3), Status.STALLED, 4),
                Arguments.of("no step before the first", Stop.step(9), Status.STALLED, 1),
                Arguments.of("no value change before the first", Stop.valueChange(9), Status.STALLED, 1),
                Arguments.of("the first gradient change", Stop.gradientChange(9), Status.STALLED, 1),
                Arguments.of("a small step with a passing residual", Stop.step(0x1p-25), Status.CONVERGED, 25),
                Arguments.of("the caller's own", Stop.when("", now -> now.step() < 0.2), Status.TARGET_REACHED, 3),
                Arguments.of("or: the earlier", tolerance.or(Stop.step(0x1p-2)), Status.STALLED, 2),
                Arguments.of("or: the earlier, reversed", Stop.step(0x1p-9).or(tolerance), Status.CONVERGED, 5),
                Arguments.of("or: the stronger", Stop.step(0x1p-3).or(atStep(3)), Status.TARGET_REACHED, 3),
                Arguments.of("or: the strongest", atStep(5).or(tolerance), Status.CONVERGED, 5),
                Arguments.of(
                        "or: the tolerance named counts",
                        Stop.step(0x1p-25).or(Stop.tolerance(0x1p-30)),
                        Status.STALLED,
                        25),
                Arguments.of("and: the later", tolerance.and(Stop.step(0x1p-9)), Status.CONVERGED, 9),
                Arguments.of("and: the stronger", Stop.step(0x1p-9).and(Stop.value(1)), Status.TARGET_REACHED, 9),
                Arguments.of("and within or", atStep(2).and(atStep(3)).or(atStep(7)), Status.TARGET_REACHED, 7));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rules")
    void endsAtTheFirstStepThatMeetsTheRule(String name, Stop rule, Status status, int steps) {
        assertEnded(solve(rule), status, steps, Math.scalb(1.0, -steps));
    }

    @Test
    void aRelativeToleranceIsAShareOfTheFirstResidualAndAddsToTheAbsoluteOne() {
        Result result = Stepper.halving()
                .run()
                .start(64)
                .stop(Stop.tolerance(1, 0x1p-6))
                .solve();
        assertEnded(result, Status.CONVERGED, 5, 2);
        assertThat(result.tolerance()).isEqualTo(2);
    }

    @Test
    void aMaximisationReachesItsTargetFromBelow() {
        Result result = Run.builder(Parabola.of(Sense.MAXIMIZE), Stepper.halving())
                .stop(Stop.value(-0x1p-6))
                .solve();
        assertEnded(result, Status.TARGET_REACHED, 3, 0x1p-3);
    }

    @Test
    void theCallersRuleGivesItsOwnReason() {
        assertThat(solve(atStep(2)).reason()).isEqualTo("Enough.");
    }

    @Test
    void aSolverStuckBetweenTwoTolerancesHasMetEitherButNotBoth() {
        Run.Builder stuck = Stepper.stuckAt(0x1p-8).run();
        Stop loose = Stop.tolerance(0x1p-5);
        Stop tight = Stop.tolerance(0x1p-10);
        assertEnded(stuck.stop(tight.or(loose)).solve(), Status.CONVERGED, 5, 0x1p-5);
        assertEnded(stuck.stop(tight.and(loose)).solve(), Status.STALLED, 8, 0x1p-8);
        assertEnded(stuck.stop(loose.and(Stop.step(0))).solve(), Status.CONVERGED, 8, 0x1p-8);
    }

    @Test
    void noCompositionConvergesAboveTheToleranceThatItReports() {
        Result result = solve(Stop.tolerance(0x1p-10).or(Stop.step(0x1p-3)).and(Stop.tolerance(0x1p-5)));
        assertEnded(result, Status.STALLED, 5, 0x1p-5);
        assertThat(result.tolerance()).isEqualTo(0x1p-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesABoundThatIsNoSize(double bound) {
        String cause = "must be finite and at least 0";
        assertRefused(() -> Stop.tolerance(bound), "stop.tolerance", cause);
        assertRefused(() -> Stop.tolerance(0, bound), "stop.relative-tolerance", cause);
        assertRefused(() -> Stop.error(bound), "stop.error", cause);
        assertRefused(() -> Stop.step(bound), "stop.step", cause);
        assertRefused(() -> Stop.valueChange(bound), "stop.value-change", cause);
        assertRefused(() -> Stop.gradientChange(bound), "stop.gradient-change", cause);
    }

    @Test
    void refusesARuleThatCouldNeverBeMet() {
        assertRefused(
                () -> Stepper.halving().run().stop(atStep(1).or(Stop.error(1))).build(),
                "stop.error",
                "needs a reference");
        Run.Builder equilibrium = Run.builder(Parabola.of(Sense.NONE), Stepper.halving());
        assertRefused(() -> equilibrium.stop(Stop.value(0)).build(), "stop", "no value");
        assertRefused(() -> equilibrium.stop(Stop.valueChange(1)).build(), "stop", "no value");
        Stepper blind = new Stepper(x -> x / 2) {
            @Override
            Optional<Double> claimedGradient(double x) {
                return Optional.empty();
            }
        };
        assertRefused(() -> blind.run().stop(Stop.gradientChange(1)).solve(), "stop.gradient-change", "no gradient");
    }
}
