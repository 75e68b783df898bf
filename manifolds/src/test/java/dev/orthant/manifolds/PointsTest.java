package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    @Test
    void impossibleShapesAreRefusedWithTheOptionAtFault() {
        assertRefused(() -> new Stiefel(2, 3), "p");
        assertRefused(() -> new Grassmann(2, 3), "p");
        assertRefused(() -> new Stiefel(2, 0), "p");
        assertRefused(() -> new Sphere(0), "n");
        assertRefused(() -> new Euclidean(-1), "n");
        assertRefused(() -> new Product(Map.of()), "factors");
        assertRefused(() -> Product.of("x", new Sphere(2), "x", new Sphere(3)), "factors");
    }

    @Test
    void aPointOfAnotherShapeIsRefused() {
        assertThatThrownBy(() -> new Stiefel(3, 2).at(new DMatrixRMaj(2, 3)))
                .hasMessage("a point of Stiefel(3, 2) is 3x2, not 2x3");
    }

    @Test
    void randomPointsCoverBothComponentsEvenly() {
        for (int n = 1; n <= 3; n++) {
            Stiefel group = new Stiefel(n, n);
            long rotations = LongStream.range(0, 400)
                    .filter(seed -> CommonOps_DDRM.det(Samples.point(group, seed)) > 0)
                    .count();
            assertThat(rotations).isBetween(160L, 240L);
        }
    }

    @Test
    void noStepLeadsToTheOtherComponent() {
        TangentSpace at = new Stiefel(2, 2).at(CommonOps_DDRM.identity(2));
        for (Retraction retraction : Samples.retractions()) {
            for (double t : new double[] {0.1, 3, 1e6}) {
                DMatrixRMaj y = Samples.step(retraction, at, Samples.matrix(2, 2, 0, -1, 1, 0), t);
                assertThat(CommonOps_DDRM.det(y)).isCloseTo(1, within(1e-14));
            }
        }
    }

    @Test
    void nearestKeepsAnExactPointExactly() {
        assertThat(Samples.nearest(new Sphere(3), Linalg.vector(0, 49, 0)).data).containsExactly(0, 1, 0);
        DMatrixRMaj axes = Samples.matrix(3, 2, 0, -1, 1, 0, 0, 0);
        Samples.assertClose(Samples.nearest(new Stiefel(3, 2), axes), axes, 0);
        Samples.assertClose(Samples.nearest(new Grassmann(3, 2), axes), axes, 0);
    }

    /** The polar factor of U Σ Vᵀ is U Vᵀ. The conditions lead through each way of computing it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.000001, 1.00001, 3, 5, 1e3, 9e5, 1e7, 1e12})
    void nearestIsThePolarFactor(double condition) {
        Stiefel stiefel = new Stiefel(9, 3);
        for (int seed = 0; seed < 20; seed++) {
            DMatrixRMaj u = Samples.point(stiefel, seed);
            DMatrixRMaj vt = Samples.point(new Stiefel(3, 3), seed);
            for (double scale : new double[] {1, 1e-200, 1e200, 1e-130, 1e154}) {
                DMatrixRMaj sigma = CommonOps_DDRM.diag(scale, scale / Math.sqrt(condition), scale / condition);
                DMatrixRMaj polar = Samples.nearest(stiefel, Samples.times(Samples.times(u, sigma), vt));
                Samples.assertClose(polar, Samples.times(u, vt), 1e-14 * condition);
                assertThat(Samples.defect(stiefel, polar)).isLessThan(2e-14);
            }
        }
    }

    @Test
    void nearestTakesExtremeEntries() {
        for (double scale : new double[] {1e-200, 1e200, Double.MIN_VALUE, 4e307}) {
            Samples.assertClose(
                    Samples.nearest(new Sphere(2), Linalg.vector(3 * scale, -4 * scale)),
                    Linalg.vector(0.6, -0.8),
                    2e-16);
        }
        Samples.assertClose(
                Samples.nearest(new Stiefel(3, 2), Samples.matrix(3, 2, -1e-200, 0, 0, 1e200, 0, 0)),
                Samples.matrix(3, 2, -1, 0, 0, 1, 0, 0),
                1e-15);
    }

    @Test
    void nearestSaysWhyItRefuses() {
        assertNoNearest(new Sphere(2), Linalg.vector(0, 0), "zero");
        assertNoNearest(new Sphere(2), Linalg.vector(1, Double.NaN), "not finite");
        assertNoNearest(new Stiefel(3, 2), new DMatrixRMaj(3, 2), "zero");
        assertNoNearest(new Stiefel(3, 2), Samples.matrix(3, 2, 1, 0, 2, 0, 3, 0), "dependent");
        assertNoNearest(new Grassmann(3, 2), Samples.matrix(3, 2, 1, 0.1, 2, 0.2, 3, 0.3), "dependent");
        assertNoNearest(new Stiefel(3, 3), Samples.matrix(3, 3, 1, 2, 3, 4, 5, 6, 7, 8, 9), "dependent");
        assertNoNearest(
                Product.of("a", new Euclidean(1), "b", new Sphere(2)), Linalg.vector(1, 0, 0), "part 'b', it is zero");
    }

    @Test
    void nearestRefusesEveryProductOfLowRank() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            int p = 2 + i % 5;
            DMatrixRMaj left = new DMatrixRMaj(p + i % 3, p - 1);
            DMatrixRMaj right = new DMatrixRMaj(p - 1, p);
            Linalg.gaussian(random, left);
            Linalg.gaussian(random, right);
            assertNoNearest(new Stiefel(left.numRows, p), Samples.times(left, right), "dependent");
        }
    }

    private static void assertRefused(Supplier<Manifold> construction, String key) {
        assertThatThrownBy(construction::get)
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.key()).hasValue(key));
    }

    private static void assertNoNearest(Manifold manifold, DMatrixRMaj y, String cause) {
        assertThatThrownBy(() -> Samples.nearest(manifold, y))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
