package dev.orthant.spark;

import static dev.orthant.spark.Samples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Stop;
import dev.orthant.models.PrincipalSubspace;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrincipalSubspaceTest extends OnLocalSpark {
    @ParameterizedTest
    @EnumSource(Cut.class)
    void narrowRowsFarFromTheOriginAgreeWithAnSvd(Cut cut) {
        DMatrixRMaj data = withThreeStrongColumns(Samples.gaussian(300, 12, 1, 1));
        CommonOps_DDRM.add(data, 1e4);
        assertAgreesWithSvd(data, cut);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.2})
    void rowsTooWideForAStoredCovarianceAgreeWithAnSvd(double density) {
        assertAgreesWithSvd(withThreeStrongColumns(Samples.gaussian(40, 1100, density, 2)), Cut.WITH_EMPTY_PARTITIONS);
    }

    @Test
    void impossibleRequestsAreRefused() {
        try (SparkRows rows = Cut.WHOLE.of(spark, Samples.gaussian(1, 3, 1, 1), Map.of())) {
            assertThatThrownBy(() -> PrincipalSubspace.of(rows, 4)).hasMessageContaining("between 1 and");
            assertThatThrownBy(() -> PrincipalSubspace.of(rows, 1)).hasMessageContaining("at least two rows");
        }
    }

    private static DMatrixRMaj withThreeStrongColumns(DMatrixRMaj data) {
        CommonOps_DDRM.multCols(
                data,
                IntStream.range(0, data.numCols)
                        .mapToDouble(j -> j < 3 ? 3.0 - j : 0.02)
                        .toArray());
        return data;
    }

    private static void assertAgreesWithSvd(DMatrixRMaj data, Cut cut) {
        SimpleMatrix ones = SimpleMatrix.ones(data.numRows, 1);
        SimpleMatrix mean = SimpleMatrix.wrap(data).transpose().mult(ones).divide(data.numRows);
        SimpleMatrix centred = SimpleMatrix.wrap(data).minus(ones.mult(mean.transpose()));
        var svd = centred.svd(true);

        try (SparkRows rows = cut.of(spark, data, Map.of())) {
            PrincipalSubspace problem = PrincipalSubspace.of(rows, 3);
            Result result = Run.builder(problem, Registry.load().solverFor(problem))
                    .stop(Stop.tolerance(1e-12))
                    .solve();

            assertThat(result.status()).as(result.reason()).isEqualTo(Status.CONVERGED);
            assertSame(problem.mean(), mean.getDDRM());
            double variance = 0;
            for (int k = 0; k < 3; k++) {
                SimpleMatrix expected = svd.getV().getColumn(k);
                SimpleMatrix found = SimpleMatrix.wrap(result.x()).getColumn(k);
                assertSame(found.scale(Math.signum(found.dot(expected))).getDDRM(), expected.getDDRM());
                variance += Math.pow(svd.getSingleValue(k), 2) / (data.numRows - 1);
            }
            assertThat(result.value()).isCloseTo(variance, within(1e-10));
            assertThat((double) result.details().get("total-variance"))
                    .isCloseTo(Math.pow(centred.normF(), 2) / (data.numRows - 1), within(1e-10));
        }
    }
}
