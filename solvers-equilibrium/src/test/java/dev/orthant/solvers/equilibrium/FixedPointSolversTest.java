package dev.orthant.solvers.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.variational.FixedPoint;
import dev.orthant.formulas.Formulas;
import dev.orthant.sets.Ball;
import dev.orthant.sets.Composition;
import dev.orthant.sets.Halfspace;
import dev.orthant.sets.Hyperplane;
import dev.orthant.sets.ProjectionOperator;
import dev.orthant.sets.Relaxation;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixedPointSolversTest {
    private static final Shape PLANE = Shape.of(2, 1);
    private static final Solver ANDERSON = Anderson.builder().build();
    private static final Solver NEWTON = SemismoothNewton.builder().build();

    static List<Solver> solvers() {
        return List.of(KrasnoselskiiMann.builder().build(), Halpern.builder().build(), ANDERSON, NEWTON);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void findsTheCentreOfATurnAtEveryScale(Solver solver) {
        for (double b : new double[] {1, 1e-12, 1e12}) {
            Result result = Run.builder(map("[3 * " + b + " - x(2); x(1) + " + b + "]"), solver)
                    .start(0)
                    .solve();
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.x().data).containsExactly(new double[] {b, 2 * b}, within(1e-7 * b));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void neverConvergesWithoutAFixedPoint(Solver solver) {
        for (String formula : List.of("x + 1", "x + exp(-x)", "sqrt(x .^ 2 + 1)")) {
            Result result =
                    Run.builder(map(formula), solver).maxIterations(1500).solve();
            assertThat(result.status()).as(formula).isNotEqualTo(Status.CONVERGED);
        }
    }

    /** Far from the sets the residual of this map is bounded, which tempts long steps. */
    @ParameterizedTest
    @MethodSource("solvers")
    void findsAFixedPointOfDouglasAndRachford(Solver solver) {
        ConvexSet line = new Hyperplane(Linalg.vector(1, 1), 1);
        Operator reflections =
                new Composition(List.of(Relaxation.reflection(new Ball(1)), Relaxation.reflection(line)));
        Operator map = new Relaxation(reflections, 0.5);
        for (double far : new double[] {1, 10, 100}) {
            Result result = Run.builder(FixedPoint.of(map, ConvexSet.space(), PLANE), solver)
                    .start(3 * far, -4 * far)
                    .solve();
            DMatrixRMaj image = PLANE.zeros();
            map.apply(result.x(), image);
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.x().data).containsExactly(image.data, within(1e-8));
            assertThat(Linalg.norm(image)).isLessThan(2);
        }
    }

    @Test
    void givenWeightsFollowTheFormulas() {
        Problem halving = map("x / 2");
        Solver averaged = KrasnoselskiiMann.builder().alpha(0.25).build();
        assertThat(Run.builder(halving, averaged)
                        .start(64, 0)
                        .maxIterations(2)
                        .solve()
                        .x()
                        .data)
                .containsExactly(49, 0);
        // From 12: 12/2 + 6/2 = 9, then 12/3 + 2/3 · 4.5 = 7.
        Solver anchored = Halpern.builder().lambda(n -> 1.0 / (n + 1)).build();
        assertThat(Run.builder(halving, anchored)
                        .start(12, 0)
                        .maxIterations(2)
                        .solve()
                        .x()
                        .get(0))
                .isCloseTo(7, within(1e-14));
    }

    @Test
    void halpernTendsToTheNearestFixedPoint() {
        // The wedge's nearest point to (1, 2) is its tip, where alternating projections do not end.
        Operator map = new Composition(List.of(
                new ProjectionOperator(new Halfspace(Linalg.vector(0, 1), 0)),
                new ProjectionOperator(new Halfspace(Linalg.vector(1, 1), 0))));
        Solver anchored = Halpern.builder().lambda(n -> 1.0 / (n + 1)).build();
        Problem wedge = FixedPoint.of(map, ConvexSet.space(), PLANE);
        Result result =
                Run.builder(wedge, anchored).start(1, 2).maxIterations(5000).solve();
        assertThat(result.x().data).containsExactly(new double[] {0, 0}, within(1e-2));
        assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
    }

    @Test
    void halpernRefusesAWeightAboveOne() {
        assertThatThrownBy(() -> Halpern.builder().lambda(n -> 2).build().solve(map("x / 2")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 1");
    }

    @Test
    void andersonSolvesAnAffineMapInAFewStepsHoweverSlowOrExpansive() {
        for (String formula : List.of("[0.999999; -1] .* (x - 1) + 1", "[3; -2] .* (x - 1) + 1")) {
            Result result = ANDERSON.solve(map(formula));
            assertThat(result.x().data).containsExactly(new double[] {1, 1}, within(1e-7));
            assertThat(result.iterations()).isLessThan(15);
        }
    }

    private static FixedPoint map(String formula) {
        return FixedPoint.of(Formulas.parse(formula).operator(PLANE), ConvexSet.space(), PLANE);
    }
}
