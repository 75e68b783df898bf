package dev.orthant.api.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorNormTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void smallMatricesGetAllDigitsAtAnyScale(double scale) {
        requireNorm(scale, 5 + Math.sqrt(26), new double[][] {{1, 10}, {0, 1}});
        // A start of equal entries would see only the eigenvalue 1.
        requireNorm(scale, 3, new double[][] {{2, -1}, {-1, 2}});
        requireNorm(scale, 1e-6, new double[][] {{1e-6, 0}, {0, 1e-6}});
        requireNorm(scale, 13, new double[][] {{3, 4, 12}});
        requireNorm(scale, 13, new double[][] {{3}, {4}, {12}});
        requireNorm(scale, 5, new double[][] {{1, 2}, {2, 4}});
        requireNorm(scale, 0, new double[][] {{0, 0}, {0, 0}});
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 5000})
    void anEvenSpreadGetsASafeBoundCheaply(int size) {
        RunContext context = RunContext.of(0);
        OperatorNorm norm = OperatorNorm.of(diagonal(size, i -> 0.01 + 0.99 * i / (size - 1)), 0.01, context);
        assertThat(norm.lower()).isBetween(0.99, 1 + 1e-14);
        assertThat(norm.upper()).isBetween(1.0, 1.0101);
        assertThat(context.counted(Work.OPERATOR)).isBetween(2L, 200L);
    }

    @Test
    void oneValueAboveALargeClusterIsNotMissed() {
        OperatorNorm norm = OperatorNorm.of(diagonal(5000, i -> i == 77 ? 1.05 : 1), 0.01, RunContext.of(0));
        assertThat(norm.upper()).isBetween(1.05, 1.061);
    }

    @Test
    void theGramMatrixGivesTheSameBoundsFromHalfTheProducts() {
        RunContext direct = RunContext.of(0);
        RunContext squared = RunContext.of(0);
        OperatorNorm expected = OperatorNorm.of(diagonal(1000, i -> 3 * i / 999.0), 0.01, direct);
        OperatorNorm norm = OperatorNorm.ofGram(diagonal(1000, i -> Math.pow(3 * i / 999.0, 2)), 0.01, squared);

        assertThat(norm.upper()).isBetween(3.0, 3.031).isCloseTo(expected.upper(), within(1e-10));
        assertThat(norm.lower()).isBetween(2.97, 3.0);
        assertThat(2 * squared.counted(Work.OPERATOR)).isEqualTo(direct.counted(Work.OPERATOR));
        assertThat(OperatorNorm.ofGram(diagonal(3, i -> 0), 0.01, squared).upper())
                .isZero();
    }

    @Test
    void entriesThatAreNotFiniteGiveNaN() {
        assertThat(OperatorNorm.of(diagonal(3, i -> 1.0 / i)).upper()).isNaN();
    }

    private static void requireNorm(double scale, double expected, double[][] rows) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows);
        CommonOps_DDRM.scale(scale, matrix);
        OperatorNorm norm = OperatorNorm.of(LinearOperator.of(matrix));
        assertThat(norm.lower() / scale).isCloseTo(expected, within(1e-12 * expected));
        assertThat(norm.upper() / scale).isBetween(expected, expected * (1 + 1e-11));
    }

    private static LinearOperator diagonal(int size, IntToDoubleFunction entry) {
        return LinearOperator.of(SparseMatrix.ofRows(
                size,
                IntStream.rangeClosed(0, size).toArray(),
                IntStream.range(0, size).toArray(),
                IntStream.range(0, size).mapToDouble(entry).toArray()));
    }
}
