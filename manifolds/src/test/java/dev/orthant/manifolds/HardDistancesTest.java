package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardDistancesTest {
    private static <M extends Manifold & Geodesics> double distance(M manifold, DMatrixRMaj x, DMatrixRMaj y) {
        return manifold.log(manifold.at(x), y, y.createLike());
    }

    @Test
    void thePoincareBallKeepsItsDigitsAtTheCentreAndTheRim() {
        PoincareBall disc = new PoincareBall(2);

        assertThat(distance(disc, Linalg.vector(0, 0), Linalg.vector(1e-9, 0))).isCloseTo(2e-9, within(1e-24));
        assertThat(distance(disc, Linalg.vector(0, 0), Linalg.vector(1 - 0x1p-30, 0)))
                .isCloseTo(21.487562596892644, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AFFINE_INVARIANT", "LOG_EUCLIDEAN"})
    void anIllConditionedMatrixIsAtItsTrueDistance(Spd.Metric metric) {
        assertThat(distance(new Spd(2, metric), CommonOps_DDRM.identity(2), CommonOps_DDRM.diag(1e6, 1e-6)))
                .isCloseTo(19.538082402181765, within(1e-13));
    }

    @Test
    void theBuresDistanceOfDiagonalMatricesIsThatOfTheirRoots() {
        assertThat(distance(
                        new Spd(2, Spd.Metric.BURES_WASSERSTEIN),
                        CommonOps_DDRM.diag(1, 4),
                        CommonOps_DDRM.diag(16, 36)))
                .isCloseTo(5, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Math.PI - 1e-9, 1e-9 - Math.PI})
    void almostAHalfTurnKeepsItsSign(double angle) {
        for (int n = 2; n <= 5; n++) {
            DMatrixRMaj turn = CommonOps_DDRM.identity(n);
            CommonOps_DDRM.insert(
                    Samples.matrix(2, 2, Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle)),
                    turn,
                    0,
                    0);
            Rotations rotations = new Rotations(n);
            DMatrixRMaj log = turn.createLike();

            rotations.log(rotations.at(CommonOps_DDRM.identity(n)), turn, log);

            assertThat(log.get(1, 0)).isCloseTo(angle, within(1e-14));
        }
    }

    @Test
    void halfTurnsInOneBatchHaveTheirOwnAxes() {
        Power pair = new Power(new Rotations(3), 2);
        DMatrixRMaj identities = CommonOps_DDRM.concatRowsMulti(CommonOps_DDRM.identity(3), CommonOps_DDRM.identity(3));
        DMatrixRMaj log = identities.createLike();

        pair.as(Geodesics.class)
                .orElseThrow()
                .log(
                        pair.at(identities),
                        CommonOps_DDRM.concatRowsMulti(CommonOps_DDRM.diag(1, -1, -1), CommonOps_DDRM.diag(-1, 1, -1)),
                        log);

        assertThat(Math.abs(log.get(2, 1))).isEqualTo(Math.PI, within(1e-15));
        assertThat(Math.abs(log.get(3, 2))).isEqualTo(Math.PI, within(1e-15));
        assertThat(Linalg.norm(log)).isEqualTo(2 * Math.PI, within(1e-14));
    }

    @Test
    void theNearestRotationOfASkewedReflectionFlipsItsShortestAxis() {
        assertThat(Samples.nearest(new Rotations(3), CommonOps_DDRM.diag(3, 2, -1)).data)
                .containsExactly(CommonOps_DDRM.identity(3).data, within(1e-15));
        assertThatThrownBy(() -> Samples.nearest(new Rotations(3), CommonOps_DDRM.diag(1, 1, -1)))
                .hasMessageContaining("reflection");
    }
}
