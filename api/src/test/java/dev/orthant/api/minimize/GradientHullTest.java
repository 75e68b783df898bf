package dev.orthant.api.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradientHullTest {
    /** A vector of the hull is the shortest exactly if no member lies on the near side of the plane through it. */
    @ParameterizedTest
    @CsvSource({"2, 9, 3", "5, 40, 1.5", "12, 30, 0.5", "6, 60, 0"})
    void theShortestVectorIsInTheHullAndSupportsIt(int size, int count, double shift) {
        Random random = new Random(size);
        List<DMatrixRMaj> vectors = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            vectors.add(Linalg.vector(
                    random.doubles(size, shift / 2 - 1, shift / 2 + 1).toArray()));
        }
        GradientHull<DMatrixRMaj> hull = new GradientHull<>(size, 1);
        for (int round = 0; round < count; round++) {
            vectors.forEach(vector -> hull.offer(vector, vector));
        }
        DMatrixRMaj shortest = new DMatrixRMaj(size, 1);
        hull.shortest(shortest);
        DMatrixRMaj mixture = shortest.createLike();
        for (int j = 0; j < hull.members().size(); j++) {
            assertThat(hull.weights()[j]).isNotNegative();
            Linalg.combine(1, mixture, hull.weights()[j], hull.members().get(j), mixture);
        }
        assertThat(mixture.data).containsExactly(shortest.data, within(1e-13));
        assertThat(vectors).allMatch(vector -> Linalg.dot(vector, shortest) >= Linalg.dot(shortest, shortest) - 1e-13);
    }

    @Test
    void aTinySlopeBetweenSteepSidesKeepsItsDirection() {
        GradientHull<String> hull = new GradientHull<>(2, 1);
        hull.offer("left", Linalg.vector(-1, 1e-12));
        hull.offer("right", Linalg.vector(3, 1e-12));
        DMatrixRMaj shortest = new DMatrixRMaj(2, 1);
        hull.shortest(shortest);
        assertThat(shortest.data).containsExactly(new double[] {0, 1e-12}, within(1e-25));
    }
}
