package dev.orthant.solvers.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.formulas.Formulas;
import dev.orthant.sets.AffineOperator;
import dev.orthant.sets.Box;
import dev.orthant.sets.PsdCone;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SemismoothNewtonTest {
    private static final Solver NEWTON = SemismoothNewton.builder().build();

    static Stream<Inequality> all() {
        return Stream.concat(Inequalities.mild().stream(), Inequalities.hard().stream());
    }

    @ParameterizedTest
    @MethodSource("all")
    void solvesAtEveryScaleOfTheOperator(Inequality inequality) {
        long seed = 0;
        for (double a : new double[] {1, 1e-12, 1e12}) {
            inequality.requireSolved(
                    Run.builder(inequality.problem(a, 1), NEWTON).seed(seed++).solve(), 1);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void solvesAtEveryScaleOfThePoint(Inequality inequality) {
        for (double b : new double[] {1e-12, 1e12}) {
            inequality.requireSolved(
                    Run.builder(inequality.problem(1, b), NEWTON).start(b).solve(), b);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void solvesWithoutDerivatives(Inequality inequality) {
        inequality.requireSolved(NEWTON.solve(inequality.opaque()), 1);
    }

    @ParameterizedTest
    @MethodSource("dev.orthant.solvers.equilibrium.Inequalities#mild")
    void solvesFromFarAway(Inequality inequality) {
        inequality.requireSolved(
                Run.builder(inequality.problem(), NEWTON).start(1e9).solve(), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void findsTheContactOfAnObstacleWithEveryKindOfJacobian(int dimensions) {
        DMatrixSparseCSC matrix = Inequalities.laplacian(dimensions == 1 ? 2000 : 40, dimensions);
        int n = matrix.numRows;
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        DMatrixRMaj value = x.createLike();
        for (int i = 0; i < n; i++) {
            double wave = Math.sin(3 * Math.PI * i / n);
            x.data[i] = wave > 0 ? wave * wave : 0;
            value.data[i] = wave > 0 ? 0 : 1e-4;
        }
        Inequality obstacle = Inequality.planted("an obstacle", matrix, x, value, Inequality.ORTHANT);
        DMatrixRMaj offset = x.createLike();
        obstacle.operator(1, 1).apply(x.createLike(), offset);
        var declared = VariationalInequality.of(new AffineOperator(matrix, offset), Box.nonnegative(), Shape.of(n, 1));
        for (Problem problem : List.of(declared, obstacle.problem(), obstacle.opaque())) {
            Result result = NEWTON.solve(problem);
            obstacle.requireSolved(result, 1);
            // Active-set steps alone would move the contact by one point at a time.
            assertThat(result.iterations()).isLessThan(120);
        }
    }

    @Test
    void factorisesALargeDenseJacobianOnlyIfItIsIllConditioned() {
        Inequality easy = Inequalities.complementarity(260, 10);
        Result result = NEWTON.solve(easy.problem());
        easy.requireSolved(result, 1);
        assertThat(result.evaluations().get(Work.HESSIAN)).isLessThan(260);
        Inequality hard = Inequalities.complementarity(260, 1e7);
        hard.requireSolved(NEWTON.solve(hard.problem()), 1);
    }

    @Test
    void takesPointsThatAreMatrices() {
        DMatrixRMaj target = new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}});
        Operator away = (x, out) -> Linalg.combine(1, x, -1, target, out);
        Result cone = NEWTON.solve(VariationalInequality.of(away, new PsdCone(), Shape.of(2, 2)));
        Result box = NEWTON.solve(VariationalInequality.of(away, new Box(0, 1.5), Shape.of(2, 2)));
        // The target's eigenvalues are 3 and −1, and the cone keeps the first.
        assertThat(cone.x().data).containsExactly(new double[] {1.5, 1.5, 1.5, 1.5}, within(1e-8));
        assertThat(box.x().data).containsExactly(new double[] {1, 1.5, 1.5, 1}, within(1e-8));
    }

    @Test
    void leavesAMaximumOfACost() {
        Shape line = Shape.of(1, 1);
        var wells = ConstrainedMinimization.minimize(
                new Box(-3, 3), line, Formulas.parse("(x^2 - 1)^2").objective(line));
        Result result = Run.builder(wells, NEWTON).start(0.01).solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().get(0)).isCloseTo(1, within(1e-8));
    }
}
