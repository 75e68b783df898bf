package dev.orthant.manifolds;

import static dev.orthant.manifolds.Samples.sum;
import static dev.orthant.manifolds.Samples.times;
import static dev.orthant.manifolds.Samples.transposed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums of many logarithms, from the fact that the logarithm of G exp(D) Gᵀ at GGᵀ is GDGᵀ, of length ‖D‖. */
class SpdLogSumTest {
    private final Random random = new Random(3);

    @ParameterizedTest(name = "size {0}, {1} points, exponents up to {2}")
    @CsvSource({
        "1, 20, 2, 1e-13",
        "2, 16, 1, 1e-13",
        "3, 300, 1, 1e-13",
        "16, 131, 2, 1e-12",
        "7, 40, 5, 1e-11",
        "7, 40, 8, 1e-8",
        "5, 40, 0.02, 1e-13",
        "5, 40, 0, 1e-13"
    })
    void weightedLogarithmsAreExact(int n, int count, double spread, double bound) {
        DMatrixRMaj root = times(
                RandomMatrices_DDRM.orthogonal(n, n, random),
                CommonOps_DDRM.diag(random.doubles(n, 0.5, 2).toArray()));
        List<DMatrixRMaj> points = new ArrayList<>();
        double[] distances = new double[count];
        DMatrixRMaj expected = new DMatrixRMaj(n, n);
        for (int i = 0; i < count; i++) {
            DMatrixRMaj frame = times(root, RandomMatrices_DDRM.orthogonal(n, n, random));
            double[] exponents = random.doubles(n, -1, 1).map(e -> spread * e).toArray();
            points.add(congruent(frame, Arrays.stream(exponents).map(Math::exp).toArray()));
            distances[i] = Linalg.norm(Linalg.vector(exponents));
            expected = sum(1, expected, (i % 3 - 0.5) / count, congruent(frame, exponents));
        }
        Spd spd = new Spd(n, Spd.Metric.AFFINE_INVARIANT);
        DMatrixRMaj found = new DMatrixRMaj(n, n);
        List<Double> reported = new ArrayList<>();

        spd.addLogs(
                spd.at(times(root, transposed(root))),
                points,
                (index, distance) -> {
                    reported.add(distance);
                    return (index % 3 - 0.5) / count;
                },
                found);

        Samples.assertClose(found, expected, bound);
        assertThat(reported.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(distances, within(bound));
    }

    @Test
    void extremePointsLeaveTheirNeighboursInTheBatchAlone() {
        List<DMatrixRMaj> points = new ArrayList<>();
        for (double entry : new double[] {1e-100, 1e-9, 1 + 0x1p-40, 1e9, 1e100}) {
            for (int copy = 0; copy < 4; copy++) {
                points.add(CommonOps_DDRM.diag(entry, 1, 1));
                points.add(CommonOps_DDRM.diag(1, Math.E, 1));
            }
        }
        Spd spd = new Spd(3, Spd.Metric.AFFINE_INVARIANT);
        DMatrixRMaj found = new DMatrixRMaj(3, 3);

        spd.addLogs(spd.at(CommonOps_DDRM.identity(3)), points, (index, distance) -> 1, found);

        Samples.assertClose(found, CommonOps_DDRM.diag(0x1p-38, 20, 0), 1e-12);
    }

    private static DMatrixRMaj congruent(DMatrixRMaj frame, double[] diagonal) {
        return times(times(frame, CommonOps_DDRM.diag(diagonal)), transposed(frame));
    }
}
