package dev.orthant.solvers.projection;

import static dev.orthant.solvers.projection.Problems.matrix;
import static dev.orthant.solvers.projection.Problems.meet;
import static dev.orthant.solvers.projection.Problems.point;
import static dev.orthant.solvers.projection.Problems.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.set.Level;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.sets.Box;
import dev.orthant.sets.Hyperplane;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** The named methods follow their formulas, step by step. */
class PublishedIteratesTest {
    private static final LinearOperator MATRIX = matrix(1, row(2, -1, 3), row(4, 2, 5), row(2, 0, 2));
    private static final Problem BOXES = SplitFeasibility.of(new Box(-2, 2), MATRIX, new Box(-1, 1));

    /** A level set that is known by its function alone. */
    private record Uncharted(Objective function) implements ConvexSet, Level {
        @Override
        public void project(DMatrixRMaj y, DMatrixRMaj out) {
            throw new AssertionError("a level set was projected on");
        }
    }

    @Test
    void cqAndItsRelativesShareTheIteratesOnBoxes() {
        for (Solver solver : List.of(
                Cq.builder().step(0.02).build(),
                RelaxedCq.builder().step(0.02).build(),
                ProjectedGradient.builder().step(0.02).build())) {
            requireIterate(solver, BOXES, 3, row(1, 2, 3), -0.995328, 1.2688, 0.516672);
        }
    }

    @Test
    void relaxedCqCutsAndNeverProjects() {
        Objective c = Objective.of(
                x -> x.get(0) + x.get(1) * x.get(1) + 2 * x.get(2),
                (x, out) -> out.setTo(Linalg.vector(1, 2 * x.get(1), 2)));
        Objective q = Objective.of(
                y -> y.get(0) * y.get(0) + y.get(1) - y.get(2),
                (y, out) -> out.setTo(Linalg.vector(2 * y.get(0), 1, -1)));
        Problem problem = SplitFeasibility.of(new Uncharted(c), MATRIX, new Uncharted(q));
        requireIterate(
                RelaxedCq.builder().step(0.02).build(),
                problem,
                3,
                row(1, 1, 1),
                0.3483525259,
                0.1946315968,
                -0.2120301192);
    }

    @Test
    void relaxedCqHalvesAStepThatLeavesTheDomain() {
        Objective c = Objective.of(x -> -Math.log(x.get(0)), (x, out) -> out.set(0, -1 / x.get(0)));
        Problem problem = SplitFeasibility.of(new Uncharted(c), matrix(1, row(1)), point(1, 1));
        Solver solver = RelaxedCq.builder().step(1.5).build();
        // The formula gives 9 − 1.5 · 8 = −3, which the cut at 9 (1 − ln 9) lets pass.
        requireIterate(solver, problem, 1, row(9), 3);
        assertThatThrownBy(() -> solver.open(problem, Linalg.vector(-1), RunContext.of(0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("start");
    }

    @Test
    void relaxedCqFindsAnEmptyLevelSet() {
        Objective c = Objective.of(x -> x.get(0) * x.get(0) + 1, (x, out) -> out.set(0, 2 * x.get(0)));
        Problem problem = SplitFeasibility.of(new Uncharted(c), matrix(1, row(1)), point(1, 1));
        assertThatThrownBy(() -> RelaxedCq.builder().build().open(problem, Linalg.vector(0), RunContext.of(0)))
                .isInstanceOf(EmptySetException.class);
    }

    @Test
    void landweberShrinksEachErrorByItsOwnFactor() {
        Problem problem = SplitFeasibility.of(ConvexSet.space(), matrix(1, row(1, 0), row(0, 2)), point(1, 1, 2));
        Solver solver = Landweber.builder().step(0.1).build();
        requireIterate(solver, problem, 5, row(0, 0), 1 - Math.pow(0.9, 5), 1 - Math.pow(0.6, 5));
        assertThat(solver.fit(BOXES).objection())
                .hasValueSatisfying(why -> assertThat(why).contains("one point"));
    }

    @Test
    void theSweepsFollowTheirFormulas() {
        // The axis x₂ = 0 and the diagonal.
        Problem lines = meet(new Hyperplane(Linalg.vector(0, 1), 0), new Hyperplane(Linalg.vector(1, -1), 0));
        double[] start = {8, 4};
        requireIterate(CyclicProjections.builder().build(), lines, 2, start, 2, 2);
        requireIterate(SimultaneousProjections.builder().build(), lines, 1, start, 7, 3);
        requireIterate(SimultaneousProjections.builder().relaxation(1.5).build(), lines, 1, start, 6.5, 2.5);
        // z turns by 45° and shrinks by √2: (8, 4), (2, 6), (−2, 4).
        requireIterate(DouglasRachford.builder().build(), lines, 2, start, -2, 0);
    }

    @Test
    void aCqStepTakesOneProductEachWayAndKnowsItsCost() {
        RunContext context = RunContext.of(0);
        Iteration iteration = Cq.builder().step(0.02).build().open(BOXES, Linalg.vector(1, 2, 3), context);
        // Ax = (9, 23, 8) misses Q by (8, 22, 7).
        assertThat(iteration.cost()).isCloseTo(597 / 2.0, within(1e-12));
        assertThat(iteration.residual()).isCloseTo(Math.sqrt(597), within(1e-12));
        long before = context.counted();
        for (int k = 0; k < 3; k++) {
            assertThat(iteration.step()).isTrue();
            assertThat(iteration.cost() + iteration.residual()).isPositive();
        }
        assertThat(context.counted() - before).isEqualTo(6);
    }

    private static void requireIterate(Solver solver, Problem problem, int steps, double[] start, double... expected) {
        Iteration iteration = solver.open(problem, Linalg.vector(start), RunContext.of(0));
        for (int k = 0; k < steps; k++) {
            assertThat(iteration.step()).isTrue();
        }
        assertThat(iteration.point().data).as(solver.name()).containsExactly(expected, within(1e-10));
    }
}
