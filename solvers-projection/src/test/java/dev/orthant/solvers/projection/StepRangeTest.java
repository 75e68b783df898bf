package dev.orthant.solvers.projection;

import static dev.orthant.solvers.projection.Problems.matrix;
import static dev.orthant.solvers.projection.Problems.point;
import static dev.orthant.solvers.projection.Problems.requireEnd;
import static dev.orthant.solvers.projection.Problems.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Projection;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Ball;
import dev.orthant.sets.Box;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepRangeTest {
    /** ‖A‖² = 4, so the range ends at 0.5. */
    private static final Problem EQUATIONS =
            SplitFeasibility.of(ConvexSet.space(), matrix(1, row(1, 0), row(0, 2)), point(1, 1, 2));

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.500001, 7, 0, -1})
    void aStepOutOfRangeIsRefusedWithTheRange(double step) {
        requireRefusal(Cq.builder().step(step).build(), EQUATIONS, "0.5");
        requireRefusal(RelaxedCq.builder().step(step).build(), EQUATIONS, "0.5");
        requireRefusal(Landweber.builder().step(step).build(), EQUATIONS, "0.5");
    }

    @Test
    void aStepJustInsideIsTaken() {
        requireEnd(Cq.builder().step(0.499).build().solve(EQUATIONS), Status.CONVERGED, 1e-7, 1, 1);
    }

    @Test
    void severalPairsShareTheNormOfTheirStack() {
        List<Requirement> pairs = List.of(
                Requirement.of(matrix(1, row(2, 0)), point(1, 2)),
                Requirement.of(matrix(1, row(0, 2)), point(1, 2)),
                Requirement.of(new Ball(5)));
        requireRefusal(
                Cq.builder().step(0.41).build(), SplitFeasibility.of(ConvexSet.space(), pairs, Shape.of(2, 1)), "0.4");
    }

    @Test
    void projectedGradientKnowsTheRangeOfAQuadraticOnly() {
        Solver solver = ProjectedGradient.builder().step(2.5).build();
        requireRefusal(solver, EQUATIONS, "0.5");
        requireRefusal(solver, Projection.of(Linalg.vector(3, 4), new Ball(1)), "2.0");
        // The curvature is 1 at the start, but only 0.1 at the minimiser.
        Objective cost = Objective.of(
                x -> Math.exp(x.get(0)) - x.get(0) / 10,
                (x, out) -> out.set(0, Math.exp(x.get(0)) - 0.1),
                (x, u, out) -> out.set(0, Math.exp(x.get(0)) * u.get(0)));
        Problem problem = ConstrainedMinimization.minimize(new Box(-9, 9), Shape.of(1, 1), cost);
        requireEnd(Run.builder(problem, solver).start(0).solve(), Status.CONVERGED, 1e-7, Math.log(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void theDefaultStepIsSafeWhereSingularValuesCrowd(double scale) {
        double[] diagonal =
                IntStream.rangeClosed(1, 100).mapToDouble(i -> scale * i / 100).toArray();
        Problem problem =
                SplitFeasibility.of(ConvexSet.space(), LinearOperator.of(CommonOps_DDRM.diag(diagonal)), new Box(1, 2));
        Result result =
                Run.builder(problem, Cq.builder().build()).maxIterations(1).solve();
        assertThat((Double) result.settings().getOrDefault("step", 0.0) * scale * scale)
                .isBetween(1.7, 1.8);
    }

    @Test
    void theZeroMatrixAllowsAnyStep() {
        Problem problem = SplitFeasibility.of(new Box(1, 2), matrix(0, row(1)), new Box(-1, 1));
        requireEnd(Run.builder(problem, Cq.builder().build()).start(5).solve(), Status.CONVERGED, 0, 2);
        requireEnd(Run.builder(problem, Cq.builder().step(1e9).build()).start(5).solve(), Status.CONVERGED, 0, 2);
    }

    private static void requireRefusal(Solver solver, Problem problem, String end) {
        assertThatThrownBy(() -> solver.solve(problem)).isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
            assertThat(refusal.key()).contains("solver.step");
            assertThat(refusal).hasMessageContaining("= " + end + ",");
        });
    }
}
