package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesicsTest {
    private static final DMatrixRMaj E1 = Linalg.vector(1, 0, 0);

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-17, 1e-200})
    void tinyDistancesKeepEveryDigit(double angle) {
        DMatrixRMaj log = E1.createLike();
        for (Manifold manifold : List.of(new Sphere(3), new Grassmann(3, 1))) {
            double distance = log(manifold, E1, Linalg.vector(1, angle, 0), log);
            assertThat(distance).isCloseTo(angle, within(1e-15 * angle));
            Samples.assertClose(log, Linalg.vector(0, angle, 0), 1e-15 * angle);
        }
        assertThat(log(new Grassmann(3, 1), E1, Linalg.vector(-1, angle, 0), log))
                .isCloseTo(angle, within(1e-15 * angle));
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 3e-9", "1e-12, 1.2", "0.4, 0.4", "1.5707963257948966, 1e-9", "1.5707963267948966, 0.3"})
    void subspacesAreAsFarApartAsTheirPrincipalAngles(double a, double b) {
        DMatrixRMaj x = Samples.matrix(4, 2, 1, 0, 0, 1, 0, 0, 0, 0);
        DMatrixRMaj y = Samples.matrix(4, 2, Math.cos(a), 0, 0, Math.cos(b), Math.sin(a), 0, 0, Math.sin(b));
        DMatrixRMaj otherBasis = Samples.times(y, Samples.matrix(2, 2, 0.6, 0.8, 0.8, -0.6));
        for (DMatrixRMaj basis : List.of(y, otherBasis)) {
            assertThat(log(new Grassmann(4, 2), x, basis, x.createLike()))
                    .isCloseTo(Math.hypot(a, b), within(1e-14 * Math.hypot(a, b)));
        }
    }

    @Test
    void antipodesAreHalfATurnApart() {
        DMatrixRMaj log = E1.createLike();
        assertThat(log(new Sphere(3), E1, Linalg.vector(-1, 0, 0), log)).isEqualTo(Math.PI);
        Samples.assertClose(log, Linalg.vector(0, Math.PI, 0), 0);
        assertThat(log(new Sphere(3), E1, Linalg.vector(-1, 0, -1e-9), log)).isCloseTo(Math.PI - 1e-9, within(1e-15));
        Samples.assertClose(log, Linalg.vector(0, 0, 1e-9 - Math.PI), 1e-15);
    }

    @Test
    void antipodesThatDifferInLengthByRoundingGiveATangentVector() {
        for (int seed = 0; seed < 2000; seed++) {
            Sphere sphere = new Sphere(2 + seed % 3);
            DMatrixRMaj x =
                    seed % 2 == 0 ? Samples.point(sphere, seed) : sphere.shape().conform("x", Linalg.vector(1));
            sphere.nearest(x, x);
            DMatrixRMaj log = x.createLike();
            log(sphere, x, Samples.sum(-1 - (seed % 5) * Math.ulp(1.0), x, 0, x), log);
            assertThat(Linalg.norm(log)).isCloseTo(Math.PI, within(1e-14));
            assertThat(Linalg.dot(x, log)).isCloseTo(0, within(1e-11));
        }
    }

    @Test
    void perpendicularSubspacesAreAQuarterTurnApartInEachDirection() {
        DMatrixRMaj log = E1.createLike();
        assertThat(log(new Grassmann(3, 1), E1, Linalg.vector(0, 1, 0), log)).isEqualTo(Math.PI / 2);
        Samples.assertClose(log, Linalg.vector(0, Math.PI / 2, 0), 0);

        Grassmann planes = new Grassmann(4, 2);
        DMatrixRMaj x = Samples.matrix(4, 2, 1, 0, 0, 1, 0, 0, 0, 0);
        assertThat(log(planes, x, Samples.matrix(4, 2, 0, 0, 0, 0, 1, 0, 0, 1), x.createLike()))
                .isCloseTo(Math.PI / Math.sqrt(2), within(1e-15))
                .isCloseTo(planes.diameter(), within(1e-15));
    }

    @Test
    void theTwoPointsOfTheSmallestSphereHaveAnAngleButNoLogarithm() {
        DMatrixRMaj log = Linalg.vector(7);
        assertThat(log(new Sphere(1), Linalg.vector(1), Linalg.vector(-1), log)).isEqualTo(Math.PI);
        assertThat(log.data).containsExactly(0);
    }

    @Test
    void aGeodesicOfTheOrthogonalGroupIsARotation() {
        DMatrixRMaj out = new DMatrixRMaj(2, 2);
        Stiefel group = new Stiefel(2, 2);
        group.exp(group.at(CommonOps_DDRM.identity(2)), Samples.matrix(2, 2, 0, -1, 1, 0), 20, out);
        Samples.assertClose(out, Samples.matrix(2, 2, Math.cos(20), -Math.sin(20), Math.sin(20), Math.cos(20)), 1e-12);
    }

    /** The squares of the slow columns are subnormal, and the eigenvalues of VᵀV cluster at both ends. */
    @Test
    void aGeodesicMayTurnSomeColumnsAndAllButRestOthers() {
        int p = 6;
        Grassmann subspaces = new Grassmann(2 * p, p);
        for (int seed = 0; seed < 1000; seed++) {
            DMatrixRMaj v = subspaces.shape().zeros();
            DMatrixRMaj y = subspaces.shape().zeros();
            for (int j = 0; j < p; j++) {
                double angle = ((seed >> j) % 2 == 0 ? 1e-160 : 0.4) * (1 - 1e-10 * j);
                v.set(p + j, j, angle);
                y.set(j, j, Math.cos(angle));
                y.set(p + j, j, Math.sin(angle));
            }
            DMatrixRMaj rotation = Samples.point(new Stiefel(2 * p, 2 * p), seed);
            TangentSpace at = subspaces.at(Samples.times(rotation, CommonOps_DDRM.identity(2 * p, p)));
            Samples.assertClose(
                    Samples.step(new ExponentialRetraction(), at, Samples.times(rotation, v), 1),
                    Samples.times(rotation, y),
                    1e-14);
        }
    }

    @Test
    void onlyLinesAndHyperplanesHaveConstantCurvature() {
        assertThat(new Grassmann(5, 1).curvature()).hasValue(1);
        assertThat(new Grassmann(5, 4).curvature()).hasValue(1);
        assertThat(new Grassmann(5, 2).curvature()).isEmpty();
    }

    private static double log(Manifold manifold, DMatrixRMaj x, DMatrixRMaj y, DMatrixRMaj out) {
        return manifold.as(Geodesics.class).orElseThrow().log(manifold.at(x), y, out);
    }
}
