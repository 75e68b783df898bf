package dev.orthant.api.feasibility;

import static dev.orthant.api.feasibility.Shapes.disc;
import static dev.orthant.api.feasibility.Shapes.halfPlane;
import static dev.orthant.api.feasibility.Shapes.matrix;
import static dev.orthant.api.feasibility.Shapes.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Shapes.Cube;
import dev.orthant.api.feasibility.Shapes.FixedSteps;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.set.Plane;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
    private static final Shape PLANE = Shape.of(2, 1);
    private static final Solver HALF_STEPS = new FixedSteps(0.4);

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void aSystemIsSolvedToTheSameDigitsAtAnyScale(double scale) {
        var problem = SplitFeasibility.of(
                ConvexSet.space(), matrix(new double[] {1, 0.5}, new double[] {0.2, 1}), point(2 * scale, 2.2 * scale));

        Result result = HALF_STEPS.solve(problem);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().data).containsExactly(new double[] {scale, 2 * scale}, within(1e-8 * scale));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void discsApartGiveTheMiddleOfTheirGapAtAnyScale(double scale) {
        var problem = Feasibility.of(List.of(disc(0, scale), disc(5 * scale, 2 * scale)), PLANE);

        Result result =
                Run.builder(problem, HALF_STEPS).start(-scale, 3 * scale).solve();

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.x().data).containsExactly(new double[] {2 * scale, 0}, within(1e-9 * scale));
        assertThat(result.residual()).isCloseTo(scale, withinPercentage(1e-7));
        assertThat(result.iterations()).isLessThan(500);
    }

    @Test
    void aUsersRuleDoesNotHideInfeasibility() {
        var problem = Feasibility.of(List.of(halfPlane(1, 1, 0), halfPlane(-1, -1, -1)), PLANE);

        assertThat(Run.builder(problem, HALF_STEPS)
                        .stop(Stop.tolerance(1e-6))
                        .solve()
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(Run.builder(problem, HALF_STEPS)
                        .stop(Stop.tolerance(0.4))
                        .solve()
                        .status())
                .isEqualTo(Status.CONVERGED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
    void linesThatMeetFarAwayAreMerelySlow(double angle) {
        var problem = Feasibility.of(List.of(halfPlane(1, 1, 0), halfPlane(-1, -1 - angle, -1)), PLANE);

        assertThat(HALF_STEPS.solve(problem).status()).isEqualTo(Status.LIMIT_REACHED);
    }

    @Test
    void aTinyGapWhoseSlopeRoundsAwayIsNoProof() {
        var problem = Feasibility.of(List.of(halfPlane(0, -1, -1), halfPlane(1e-5, 1, 1.001)), PLANE);

        assertThat(problem.judge(RunContext.of(0))
                        .assess(Linalg.vector(100.00006574694206, 0.9999999996712652))
                        .disproof())
                .isEmpty();
    }

    @Test
    void aTinyColumnIsNoProofOfInfeasibility() {
        var problem = SplitFeasibility.of(
                ConvexSet.space(), matrix(new double[] {1, 0}, new double[] {0, 1e-20}), point(1, 1));

        assertThat(HALF_STEPS.solve(problem).status()).isEqualTo(Status.LIMIT_REACHED);
    }

    @Test
    void aFarStartDoesNotExcuseAGap() {
        var problem = Feasibility.of(List.of(halfPlane(1, -1, 0), halfPlane(-1, 1, -1)), PLANE);

        assertThat(Run.builder(problem, HALF_STEPS).start(1e12, 1e12).solve().status())
                .isNotEqualTo(Status.CONVERGED);
    }

    @Test
    void aLargeRowDoesNotExcuseASmallOne() {
        var problem = SplitFeasibility.of(
                ConvexSet.space(), matrix(new double[] {1e12, 0}, new double[] {0, 1}), point(1e12, 1));

        assertThat(problem.judge(RunContext.of(0))
                        .assess(Linalg.vector(1, 1.001))
                        .meetsTolerance())
                .isFalse();
    }

    @Test
    void aSeparatingPlaneCountsEvenAtTheLimit() {
        var problem = SplitFeasibility.of(new Cube(0, 1), matrix(new double[] {1, 1}), point(5));

        Result early =
                Run.builder(problem, new FixedSteps(1e-3)).maxIterations(2).solve();
        Result whole = new FixedSteps(1e-3).solve(problem);

        assertThat(early.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(early.reason()).contains("better compromise");
        assertThat(whole.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(whole.value()).isEqualTo(4.5);
        assertThat(whole.details()).containsEntry("gap", 3.0);
    }

    @Test
    void aStartOutsideCDoesNotPass() {
        var problem = SplitFeasibility.of(new Cube(0, 1), matrix(new double[] {1, 1}), point(1));

        Assessment verdict = problem.judge(RunContext.of(0)).assess(Linalg.vector(4, -3));

        assertThat(verdict.residual()).isCloseTo(Math.sqrt(18), within(1e-14));
        assertThat(verdict.meetsTolerance()).isFalse();
        assertThat(verdict.disproof()).isEmpty();
    }

    @Test
    void aSolutionAtTheOriginIsReached() {
        var problem = SplitFeasibility.of(
                ConvexSet.space(), matrix(new double[] {1, 0.5}, new double[] {0.2, 1}), point(0, 0));

        Result result = Run.builder(problem, HALF_STEPS).start(1, 2).solve();

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(Linalg.norm(result.x())).isLessThan(1e-9);
    }

    @Test
    void anEmptySetEndsTheRunWithItsReason() {
        ConvexSet empty = (y, out) -> {
            throw new EmptySetException("Nothing is here.");
        };
        for (Problem problem : List.of(
                Feasibility.of(List.of(disc(0, 1), empty), PLANE),
                SplitFeasibility.of(empty, matrix(new double[] {1, 1}), point(1)),
                ConstrainedMinimization.minimize(empty, PLANE, Objective.of(x -> 1, (x, out) -> out.zero())))) {
            Result result = HALF_STEPS.solve(problem);

            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.reason()).isEqualTo("Nothing is here.");
        }
    }

    @Test
    void aStationaryCornerThatIsNoMinimumIsLeft() {
        Objective squares = Objective.of(x -> Linalg.dot(x, x), (x, out) -> Linalg.scale(2, x, out));

        Result result = Run.builder(ConstrainedMinimization.maximize(new Cube(0, 1), PLANE, squares), HALF_STEPS)
                .start(0, 0)
                .solve();

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().data).containsExactly(1, 1);
    }

    @Test
    void aSaddleWithOneWayDownAmongManyIsLeft() {
        int n = 200;
        IntToDoubleFunction bend = i -> i == 7 ? -0.01 : 1 + i % 2;
        Objective saddle = Objective.of(
                x -> IntStream.range(0, n)
                        .mapToDouble(i -> bend.applyAsDouble(i) * x.data[i] * x.data[i] / 2)
                        .sum(),
                (x, out) -> Arrays.setAll(out.data, i -> bend.applyAsDouble(i) * x.data[i]));

        Result result = Run.builder(
                        ConstrainedMinimization.minimize(new Cube(-1, 1), Shape.of(n, 1), saddle), HALF_STEPS)
                .start(0)
                .solve();

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.value()).isCloseTo(-0.005, within(1e-12));
    }

    @Test
    void aMaximumOnACircleIsLeft() {
        Objective far = Objective.of(
                x -> Math.pow(x.data[0] - 0.5, 2) + x.data[1] * x.data[1],
                (x, out) -> Linalg.combine(2, x, -2, Linalg.vector(0.5, 0), out));

        Result result = Run.builder(ConstrainedMinimization.maximize(disc(0, 1), PLANE, far), HALF_STEPS)
                .start(1, 0)
                .solve();

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().data).containsExactly(new double[] {-1, 0}, within(1e-7));
    }

    @Test
    void aResidualThatWouldRoundAwayNeverConverges() {
        Objective falling = Objective.of(x -> -x.data[0], (x, out) -> out.setTo(Linalg.vector(-1, 0)));
        for (ConvexSet set : List.of(new Cube(0, Double.POSITIVE_INFINITY), halfPlane(-1, 0, 0))) {
            Result result = Run.builder(ConstrainedMinimization.minimize(set, PLANE, falling), HALF_STEPS)
                    .start(1e17, 0)
                    .solve();

            assertThat(result.status()).isEqualTo(Status.STALLED);
            assertThat(result.residual()).isOne();
        }
    }

    @Test
    void aLogarithmHasNoMinimumAtItsBound() {
        Objective log = Objective.of(x -> Math.log(x.data[0]), (x, out) -> out.set(0, 1 / x.data[0]));
        Judge judge = ConstrainedMinimization.minimize(new Cube(0, 1), Shape.of(1, 1), log)
                .judge(RunContext.of(0));

        for (double x : new double[] {0.5, 1e-9, 1e-30, 1e-300}) {
            assertThat(judge.assess(Linalg.vector(x)).meetsTolerance())
                    .as("at %s", x)
                    .isFalse();
        }
    }

    @Test
    void aSupportingPlaneCutsOffAPointAndNoMember() {
        Plane plane = disc(0, 1).supportingPlane(Linalg.vector(3, 4)).orElseThrow();

        assertThat(plane.normal().data).containsExactly(new double[] {0.6, 0.8}, within(1e-15));
        assertThat(plane.offset()).isCloseTo(1, within(1e-15));
        assertThat(disc(0, 1).supportingPlane(Linalg.vector(0.6, 0.8))).isEmpty();
        assertThat(disc(0, 1).distance(Linalg.vector(3, 4))).isCloseTo(4, within(1e-15));
    }
}
