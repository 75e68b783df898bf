package dev.orthant.solvers.vkd.dilation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DilationTest {
    private static final double RHO = 3;

    /** The formulas as they are printed, on a whole matrix; size 300 takes several panels and threads. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 300})
    void aTurnFollowsThePrintedFormulas(int size) {
        Random random = new Random(size);
        Dilation space = new Dilation(size, RHO, 1e-13);
        DMatrixRMaj b = CommonOps_DDRM.identity(size);
        DMatrixRMaj last = gaussian(random, size);
        DMatrixRMaj direction = last.createLike();
        space.reset(last, direction);
        double growth = 1;
        for (int k = 0; k < 25; k++) {
            DMatrixRMaj g = gaussian(random, size);
            DMatrixRMaj r = CommonOps_DDRM.multTransA(b, CommonOps_DDRM.subtract(g, last, null), null);
            CommonOps_DDRM.multAddTransB((1 / RHO - 1) / Linalg.dot(r, r), CommonOps_DDRM.mult(b, r, null), r, b);
            DMatrixRMaj stretched = CommonOps_DDRM.multTransA(b, g, null);
            DMatrixRMaj expected = CommonOps_DDRM.mult(b, stretched, null);
            growth *= space.turn(g, direction);
            assertThat(growth).isCloseTo(Linalg.norm(expected) / Linalg.norm(stretched), withinPercentage(1e-6));
            Linalg.scale(-1 / Linalg.norm(expected), expected, expected);
            assertThat(direction.data).containsExactly(expected.data, within(1e-9));
            last = g;
        }
    }

    @Test
    void theSpaceNeverUnderflows() {
        // Unscaled, B would shrink by 3 at each of these turns, and a reset would report a factor of 1.
        Dilation space = new Dilation(1, RHO, 1e-13);
        DMatrixRMaj direction = new DMatrixRMaj(1, 1);
        space.reset(Linalg.vector(1), direction);
        for (int k = 1; k < 3000; k++) {
            double sign = k % 2 == 0 ? 1 : -1;
            assertThat(space.turn(Linalg.vector(sign), direction)).isCloseTo(1 / RHO, within(1e-12));
            assertThat(direction.get(0)).isEqualTo(-sign);
        }
    }

    @Test
    void theSpaceIsResetOnceItHasShrunkTheGradientToEta() {
        // After k turns B = diag(3^-k, 1), so the test reads 3^-k <= 0.01 / sqrt(2), which first holds at k = 5.
        Dilation space = new Dilation(2, RHO, 0.01);
        DMatrixRMaj direction = new DMatrixRMaj(2, 1);
        space.reset(Linalg.vector(1, 0), direction);
        double[] factors = new double[6];
        Arrays.setAll(factors, k -> space.turn(Linalg.vector(k % 2 == 0 ? -1 : 1, 0), direction) * RHO);
        assertThat(factors).containsExactly(new double[] {1, 1, 1, 1, RHO, 1}, within(1e-12));
    }

    @Test
    void theThreadCountChangesNoBit() {
        assertThat(Parallel.withThreads(1, DilationTest::lastDirection))
                .containsExactly(Parallel.withThreads(3, DilationTest::lastDirection));
    }

    private static double[] lastDirection() {
        Random random = new Random(1);
        Dilation space = new Dilation(400, RHO, 1e-13);
        DMatrixRMaj direction = new DMatrixRMaj(400, 1);
        space.reset(gaussian(random, 400), direction);
        for (int k = 0; k < 5; k++) {
            space.turn(gaussian(random, 400), direction);
        }
        return direction.data;
    }

    private static DMatrixRMaj gaussian(Random random, int size) {
        DMatrixRMaj vector = new DMatrixRMaj(size, 1);
        Linalg.gaussian(random, vector);
        return vector;
    }
}
