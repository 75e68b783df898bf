package dev.orthant.solvers.projection;

import static dev.orthant.solvers.projection.Problems.evaluations;
import static dev.orthant.solvers.projection.Problems.matrix;
import static dev.orthant.solvers.projection.Problems.requireEnd;
import static dev.orthant.solvers.projection.Problems.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Box;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** The fast methods earn their ranks, by counts of products. */
class EffortTest {
    private static final int ROWS = 300;
    private static final int COLUMNS = 200;

    @Test
    void theDefaultNeedsATenthOfTheProductsOfCq() {
        Problem problem = band(column -> 1);
        long ofCq = productsToSolve(problem, Cq.builder().build());
        assertThat(productsToSolve(problem, ProjectedLbfgs.builder().build())).isLessThan(ofCq / 10);
        assertThat(productsToSolve(problem, SpectralProjectedGradient.builder().build()))
                .isLessThan(ofCq / 4);
        assertThat(productsToSolve(
                        problem, AcceleratedProjectedGradient.builder().build()))
                .isLessThan(ofCq / 3);
    }

    @Test
    void theUnitsOfTheUnknownsCostTheDefaultNothing() {
        Solver solver = ProjectedLbfgs.builder().build();
        long plain = productsToSolve(band(column -> 1), solver);
        assertThat(productsToSolve(band(column -> Math.pow(10, column % 9 - 4)), solver))
                .isLessThan(plain * 3 / 2);
    }

    @Test
    void aQuasiNewtonStepTakesTwoProducts() {
        Result result = ProjectedLbfgs.builder().build().solve(band(column -> 1));
        assertThat(evaluations(result)).isBetween(2 * result.iterations(), 2 * result.iterations() + 6);
    }

    @Test
    void theUnknownMayBeAMatrix() {
        DMatrixRMaj images = new DMatrixRMaj(new double[][] {{4, 2}, {7, 1}});
        Requirement equations = Requirement.of(matrix(1, row(2, 1), row(1, 3)), Box.point(images));
        Problem problem = SplitFeasibility.of(Box.nonnegative(), List.of(equations), Shape.of(2, 2));
        Solvers.ofSplitProblems()
                .forEach(solver -> requireEnd(solver.solve(problem), Status.CONVERGED, 1e-7, 1, 1, 2, 0));
    }

    private static long productsToSolve(Problem problem, Solver solver) {
        Result result = solver.solve(problem);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        return evaluations(result);
    }

    /** Returns a thin band around the image of a point of a box, under a matrix with positive entries. */
    private static Problem band(IntToDoubleFunction unit) {
        SplittableRandom random = new SplittableRandom(4);
        double[] truth = random.doubles(COLUMNS, -0.3, 1.3)
                .map(x -> Math.max(0, Math.min(1, x)))
                .toArray();
        DMatrixRMaj matrix = new DMatrixRMaj(ROWS, COLUMNS);
        DMatrixRMaj lower = new DMatrixRMaj(ROWS, 1);
        DMatrixRMaj upper = new DMatrixRMaj(ROWS, 1);
        for (int i = 0; i < ROWS; i++) {
            double image = 0;
            for (int j : random.ints(20, 0, COLUMNS).toArray()) {
                double entry = random.nextDouble();
                matrix.add(i, j, entry / unit.applyAsDouble(j));
                image += entry * truth[j];
            }
            lower.set(i, image - 0.02);
            upper.set(i, image + 0.02);
        }
        DMatrixRMaj tops =
                Linalg.vector(IntStream.range(0, COLUMNS).mapToDouble(unit).toArray());
        return SplitFeasibility.of(new Box(tops.createLike(), tops), LinearOperator.of(matrix), new Box(lower, upper));
    }
}
