package dev.orthant.spark;

import static dev.orthant.spark.Samples.assertSame;
import static dev.orthant.spark.Samples.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Box;
import dev.orthant.solvers.projection.ProjectedLbfgs;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeasibilityTest extends OnLocalSpark {
    private static final Box UNIT = new Box(0, 1);
    private static final DMatrixRMaj HIDDEN = Linalg.vector(0.2, 0.9, 0.5, 1, 0, 0.7);

    @ParameterizedTest
    @EnumSource(Cut.class)
    void theSolutionEqualsThatInMemory(Cut cut) {
        for (double density : new double[] {1, 0.3}) {
            Band band = Band.around(Samples.gaussian(200, 6, density, 1), 0.05);
            try (SparkRows rows = band.rows(cut)) {
                Result found = solve(BlockFeasibility.of(UNIT, rows, "lower", "upper"));
                // Many points are feasible, and a small matrix in memory has another default solver.
                assertSame(found, ProjectedLbfgs.builder().build().solve(band.inMemory()));
                assertThat(Samples.times(band.a, found.x()).data)
                        .containsExactly(Samples.times(band.a, HIDDEN).data, within(0.05 + 1e-5));
            }
        }
    }

    @Test
    void everySolverOfTheSmallFormTakesTheSameStepsAsInMemory() {
        Band band = Band.around(Samples.gaussian(200, 6, 1, 2), 0.05);
        try (SparkRows rows = band.rows(Cut.UNEVEN)) {
            Problem inBlocks = BlockFeasibility.of(UNIT, rows, "lower", "upper");
            // Multi-start runs the default solver, which is another one in memory.
            List<Solver> solvers = Registry.load().solversFor(inBlocks).stream()
                    .filter(solver -> !solver.name().equals("multi-start"))
                    .toList();

            assertThat(solvers).extracting(Solver::name).contains("cq", "projected-lbfgs");
            for (Solver solver : solvers) {
                assertSame(firstSteps(inBlocks, solver), firstSteps(band.inMemory(), solver));
            }
        }
    }

    @Test
    void contradictoryRowsEndInfeasibleAtTheBestCompromise() {
        // x <= 0.2 and x >= 0.6 are each missed by 0.2 at x = 0.4.
        Band band = new Band(
                Linalg.vector(1, 1),
                Linalg.vector(Double.NEGATIVE_INFINITY, 0.6),
                Linalg.vector(0.2, Double.POSITIVE_INFINITY));
        try (SparkRows rows = band.rows(Cut.WITH_EMPTY_PARTITIONS)) {
            Problem problem = BlockFeasibility.of(UNIT, rows, "lower", "upper");
            Result result = Registry.load().solverFor(problem).solve(problem);

            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.x().get(0)).isCloseTo(0.4, within(1e-8));
            assertThat(result.value()).isCloseTo(0.04, within(1e-10));
        }
    }

    @Test
    void aTinyRowIsNotLostBesideHugeOnes() {
        // The second row contradicts C, although its miss is 10^-18 of the first row's size.
        Band band = new Band(CommonOps_DDRM.diag(1e9, 1e-9), Linalg.vector(5e8, 2e-9), Linalg.vector(5e8, 3e-9));
        try (SparkRows rows = band.rows(Cut.MANY)) {
            Problem problem = BlockFeasibility.of(UNIT, rows, "lower", "upper");
            assertThat(Registry.load().solverFor(problem).solve(problem).status())
                    .isEqualTo(Registry.load()
                            .solverFor(band.inMemory())
                            .solve(band.inMemory())
                            .status())
                    .isNotEqualTo(Status.CONVERGED);
        }
    }

    @Test
    void crossedOrMissingBoundsAreRefused() {
        Band band = new Band(Linalg.vector(1, 1, 1), Linalg.vector(0, 2, 0), Linalg.vector(1, 1, 1));
        try (SparkRows rows = band.rows(Cut.MANY)) {
            assertThatThrownBy(() -> BlockFeasibility.of(UNIT, rows, "lower", "upper"))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("row 2");
            assertThatThrownBy(() -> BlockFeasibility.of(UNIT, rows, "lower", "uper"))
                    .hasMessageContainingAll("no side column 'uper'", "upper");
        }
    }

    private static Result firstSteps(Problem problem, Solver solver) {
        return Run.builder(problem, solver).maxIterations(2).solve();
    }

    private record Band(DMatrixRMaj a, DMatrixRMaj lower, DMatrixRMaj upper) {
        static Band around(DMatrixRMaj a, double slack) {
            SimpleMatrix image = SimpleMatrix.wrap(Samples.times(a, HIDDEN));
            return new Band(a, image.minus(slack).getDDRM(), image.plus(slack).getDDRM());
        }

        SparkRows rows(Cut cut) {
            return cut.of(spark, a, Map.of("lower", lower.data, "upper", upper.data));
        }

        Problem inMemory() {
            return SplitFeasibility.of(UNIT, LinearOperator.of(a), new Box(lower, upper));
        }
    }
}
