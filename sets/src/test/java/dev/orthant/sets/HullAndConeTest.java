package dev.orthant.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** Both are tested on planted answers: generators lie on or behind a plane, and y stands over a combination of those on it. */
class HullAndConeTest {
    private static final int SEEDS = 300;

    /** The first {@code tight} rows are orthogonal to the normal, and the rest make no acute angle with it. */
    private record Face(DMatrixRMaj rows, DMatrixRMaj normal, int tight) {
        static Face draw(Random random) {
            int n = 1 + random.nextInt(12);
            DMatrixRMaj rows = new DMatrixRMaj(1 + random.nextInt(40), n);
            DMatrixRMaj normal = new DMatrixRMaj(n, 1);
            Arrays.setAll(normal.data, j -> j == 0 ? 1 : random.nextInt(5) - 2);
            int tight = 1 + random.nextInt(rows.numRows);
            int spread = 2 + random.nextInt(5);
            for (int i = 0; i < rows.numRows; i++) {
                rows.set(i, 0, i < tight ? 0 : -random.nextInt(4));
                for (int j = 1; j < n; j++) {
                    rows.set(i, j, random.nextInt(spread) - spread / 2);
                    rows.add(i, 0, -rows.get(i, j) * normal.data[j]);
                }
            }
            return new Face(rows, normal, tight);
        }

        /** Returns a mean of eight of the tight rows, often the same ones. */
        DMatrixRMaj member(Random random) {
            DMatrixRMaj weights = new DMatrixRMaj(rows.numRows, 1);
            int choice = 1 + random.nextInt(tight);
            for (int k = 0; k < 8; k++) {
                weights.data[random.nextInt(choice)] += 0.125;
            }
            return CommonOps_DDRM.multTransA(rows, weights, null);
        }
    }

    private static void assertPlanted(Function<DMatrixRMaj, ConvexSet> kind, int seed) {
        Random random = new Random(seed);
        Face face = Face.draw(random);
        // Rounded generators tilt a face, which a far point magnifies; so those are tried only from nearby.
        boolean isRounded = seed % 4 < 2;
        double factor = Math.pow(isRounded ? 1e12 : 0x1p40, seed % 3 - 1);
        DMatrixRMaj rows = face.rows().copy();
        Linalg.scale(factor, rows, rows);
        Projector projector = kind.apply(rows).open(Shape.of(face.normal()), RunContext.of(0));
        for (double distance : new double[] {seed % 2, isRounded ? 8 : 0x1p40, -5, 0x1p-20, 0, 1}) {
            DMatrixRMaj answer = face.member(random);
            DMatrixRMaj x = answer.createLike();
            Linalg.combine(1, answer, distance, face.normal(), x);
            Linalg.scale(factor, x, x);
            projector.project(x, x);
            Linalg.scale(1 / factor, x, x);
            if (distance >= 0) {
                assertThat(Planted.distance(x, answer))
                        .as("seed %d at %g", seed, distance)
                        .isLessThan(1e-10);
                assertThat(projector.error() / factor)
                        .as("seed %d at %g", seed, distance)
                        .isLessThan(1e-11 + 1e-14 * distance);
            }
        }
    }

    @Test
    void hullsGiveThePlantedAnswers() {
        IntStream.range(0, SEEDS).forEach(seed -> assertPlanted(Hull::ofRows, seed));
    }

    @Test
    void conesGiveThePlantedAnswers() {
        IntStream.range(0, SEEDS).forEach(seed -> assertPlanted(Cone::ofRows, seed));
    }

    @Test
    void aFarPointOverAnEdgeKeepsItsDigits() {
        DMatrixRMaj rows = new DMatrixRMaj(new double[][] {{0, 0}, {3, 3}, {0, 5}});
        for (ConvexSet set : List.of(Hull.ofRows(rows), Cone.ofRows(rows))) {
            DMatrixRMaj x = Linalg.vector(1 + 1e12, 1 - 1e12);
            set.project(x, x);
            assertThat(x.data).containsExactly(new double[] {1, 1}, within(1e-14));
        }
    }

    @Test
    void anApproximateProjectionStopsEarlyWithinItsAccuracy() {
        Random random = new Random(2);
        DMatrixRMaj points = RandomMatrices_DDRM.rectangleGaussian(300, 40, 0, 1, random);
        DMatrixRMaj y = RandomMatrices_DDRM.rectangleGaussian(40, 1, 0, 1, random);
        Hull hull = Hull.ofRows(points);
        Projector projector = hull.open(Shape.of(y), RunContext.of(0));
        DMatrixRMaj rough = y.createLike();
        DMatrixRMaj exact = y.createLike();
        projector.project(y, 2, rough);
        hull.project(y, exact);
        DMatrixRMaj normal = CommonOps_DDRM.subtract(y, rough, null);
        assertThat(CommonOps_DDRM.elementMax(CommonOps_DDRM.mult(points, normal, null)) - Linalg.dot(normal, rough))
                .isBetween(1e-6, 2.0);
        assertThat(hull.contains(rough)).isTrue();
        assertThat(projector.error()).isGreaterThan(Planted.distance(rough, exact));
    }

    @Test
    void theApexMinimisesOnlyCostsOfTheDualCone() {
        Cone cone = Cone.ofRows(new DMatrixRMaj(new double[][] {{1, 0}, {1, 1}}));
        DMatrixRMaj x = new DMatrixRMaj(2, 1);
        assertThat(cone.minimizeLinear(Linalg.vector(1, -1), x)).isTrue();
        assertThat(cone.minimizeLinear(Linalg.vector(1, -1.001), x)).isFalse();
    }
}
