package dev.orthant.solvers.projection.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** Holds the compact form against the BFGS matrix written out in full. */
class FaceModelTest {
    private static final int SIZE = 9;
    private static final int MEMORY = 3;

    private final Random random = new Random(7);
    private final FaceModel model = new FaceModel(MEMORY, SIZE);
    private final DMatrixRMaj hessian = RandomMatrices_DDRM.symmetricPosDef(SIZE, random);
    private final Deque<DMatrixRMaj> steps = new ArrayDeque<>();

    @Test
    void theStepIsStationaryOnEveryFaceAsPairsComeAndGo() {
        for (int round = 0; round < 4 * MEMORY; round++) {
            DMatrixRMaj step = randomVector();
            steps.addLast(step);
            if (steps.size() > MEMORY) {
                steps.removeFirst();
            }
            assertThat(model.add(step.copy(), times(hessian, step))).isTrue();
            random.ints(3, 0, SIZE).forEach(model::toggle);
            requireStationaryStep();
        }
    }

    @Test
    void aPairWithoutConvexityIsLeftOut() {
        DMatrixRMaj step = randomVector();
        DMatrixRMaj against = step.createLike();
        Linalg.scale(-1, step, against);
        assertThat(model.add(step.copy(), against)).isFalse();
        assertThat(model.add(step.copy(), step.createLike())).isFalse();
        assertThat(model.isEmpty()).isTrue();
    }

    private void requireStationaryStep() {
        int[] free = IntStream.range(0, SIZE).filter(i -> !model.holds(i)).toArray();
        DMatrixRMaj gradient = randomVector();
        DMatrixRMaj step = randomVector();
        for (int i : free) {
            step.set(i, -gradient.get(i) / model.theta());
        }
        DMatrixRMaj correction = step.createLike();
        assertThat(model.correct(step, correction)).isTrue();
        for (int i : free) {
            step.plus(i, correction.get(i));
        }
        DMatrixRMaj slope = times(fullMatrix(), step);
        assertThat(free).isNotEmpty();
        for (int i : free) {
            assertThat(slope.get(i)).isCloseTo(-gradient.get(i), within(1e-10));
        }
    }

    private DMatrixRMaj fullMatrix() {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(SIZE);
        CommonOps_DDRM.scale(model.theta(), matrix);
        for (DMatrixRMaj s : steps) {
            DMatrixRMaj y = times(hessian, s);
            DMatrixRMaj expected = times(matrix, s);
            CommonOps_DDRM.multAddTransB(-1 / Linalg.dot(s, expected), expected, expected, matrix);
            CommonOps_DDRM.multAddTransB(1 / Linalg.dot(s, y), y, y, matrix);
        }
        return matrix;
    }

    private DMatrixRMaj randomVector() {
        return RandomMatrices_DDRM.rectangle(SIZE, 1, -1, 1, random);
    }

    private static DMatrixRMaj times(DMatrixRMaj matrix, DMatrixRMaj v) {
        return CommonOps_DDRM.mult(matrix, v, v.createLike());
    }
}
