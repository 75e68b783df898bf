package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each retraction is the one that its name promises, and not merely some retraction. */
class RetractionsTest {
    private final Stiefel stiefel = new Stiefel(6, 3);
    private final DMatrixRMaj x = Samples.point(stiefel, 1);
    private final TangentSpace at = stiefel.at(x);
    private final DMatrixRMaj v = Samples.tangent(at, 2);

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.5, 30, 1e9})
    void qrLeavesATriangleWithAPositiveDiagonal(double t) {
        DMatrixRMaj oneDirection = Samples.times(v, Samples.matrix(3, 3, 1, 1, 1, 0, 0, 0, 0, 0, 0));
        new Grassmann(6, 3).at(x).project(oneDirection, oneDirection);
        for (DMatrixRMaj direction : List.of(v, oneDirection)) {
            DMatrixRMaj y = Samples.sum(1, x, t, direction);
            DMatrixRMaj q = Samples.step(new QrRetraction(), at, direction, t);
            DMatrixRMaj r = Samples.times(Samples.transposed(q), y);
            double rounding = 1e-14 * (1 + t);
            Samples.assertClose(Samples.times(q, r), y, rounding);
            assertThat(MatrixFeatures_DDRM.isUpperTriangle(r, 0, rounding)).isTrue();
            assertThat(MatrixFeatures_DDRM.isDiagonalPositive(r)).isTrue();
            assertThat(Samples.defect(stiefel, q)).isLessThan(1e-14);
        }
    }

    @Test
    void qrFlipsNoColumnAtRest() {
        DMatrixRMaj negative = Samples.matrix(3, 2, -1, 0, 0, 0, 0, -1);
        TangentSpace space = new Stiefel(3, 2).at(negative);
        Samples.assertClose(Samples.step(new QrRetraction(), space, negative.createLike(), 1), negative, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.5, 30})
    void cayleyEqualsItsDefinitionWithFullMatrices(double t) {
        DMatrixRMaj identity = CommonOps_DDRM.identity(6);
        DMatrixRMaj p = Samples.sum(1, identity, -0.5, Samples.times(x, Samples.transposed(x)));
        DMatrixRMaj half = Samples.times(Samples.times(p, v), Samples.transposed(x));
        DMatrixRMaj w = Samples.sum(t, half, -t, Samples.transposed(half));
        DMatrixRMaj expected = x.createLike();
        CommonOps_DDRM.solve(
                Samples.sum(1, identity, -0.5, w), Samples.times(Samples.sum(1, identity, 0.5, w), x), expected);
        Samples.assertClose(Samples.step(new CayleyRetraction(), at, v, t), expected, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.5, 30})
    void projectionLeavesASymmetricFactor(double t) {
        DMatrixRMaj y = Samples.sum(1, x, t, v);
        DMatrixRMaj q = Samples.step(new ProjectionRetraction(), at, v, t);
        DMatrixRMaj s = Samples.times(Samples.transposed(q), y);
        Samples.assertClose(s, Samples.transposed(s), 1e-13);
        Samples.assertClose(Samples.times(q, s), y, 1e-13);
        assertThat(MatrixFeatures_DDRM.isPositiveDefinite(s)).isTrue();
    }

    @Test
    void eachTurnsTheCircleByItsOwnAngle() {
        double[] angles = {Math.atan(3), Math.atan(3), 3, 2 * Math.atan(1.5)};
        TangentSpace east = new Sphere(2).at(Linalg.vector(1, 0));
        for (int i = 0; i < angles.length; i++) {
            Samples.assertClose(
                    Samples.step(Samples.retractions().get(i), east, Linalg.vector(0, 1), 3),
                    Linalg.vector(Math.cos(angles[i]), Math.sin(angles[i])),
                    1e-15);
        }
    }

    @Test
    void aWalkFromAPointThatIsSlightlyOffEndsOnTheManifold() {
        for (Manifold manifold : List.of(new Sphere(6), stiefel, new Grassmann(6, 3))) {
            for (Retraction retraction : Samples.retractions()) {
                DMatrixRMaj y = Samples.sum(1, Samples.point(manifold, 1), 1e-10, Samples.point(manifold, 2));
                assertThat(Samples.defect(manifold, y)).isGreaterThan(1e-12);
                for (int i = 0; i < 1000; i++) {
                    TangentSpace here = manifold.at(y);
                    y = Samples.step(retraction, here, Samples.tangent(here, i), i % 2 == 0 ? 0.5 : 1e-12);
                }
                assertThat(Samples.defect(manifold, y)).as(retraction.name()).isLessThan(2e-15);
            }
        }
    }

    @Test
    void qrAndCayleyNeedOrthonormalColumns() {
        assertThat(new Euclidean(3).adopt(new QrRetraction())).isEmpty();
        assertThat(new Euclidean(3).adopt(new CayleyRetraction())).isEmpty();
    }
}
