package dev.orthant.kernels;

import static dev.orthant.kernels.Fixtures.assertAllForms;
import static dev.orthant.kernels.Fixtures.dense;

import dev.orthant.api.linalg.Linalg;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorUpdatesTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 15, 16, 17, 2047, 2065, 100_003})
    void dotMatchesEjml(int size) {
        DMatrixRMaj x = dense(random, size, 1);
        DMatrixRMaj y = dense(random, size, 1);
        DMatrixRMaj products = CommonOps_DDRM.elementMult(x, y, null);
        assertAllForms(
                "dot", Linalg.vector(CommonOps_DDRM.elementSum(products)), kernels -> Linalg.vector(kernels.dot(x, y)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2049, 100_003})
    void combinationsMayOverwriteAnInput(int size) {
        DMatrixRMaj x = dense(random, size, 1);
        DMatrixRMaj y = dense(random, size, 1);
        DMatrixRMaj z = dense(random, size, 1);
        DMatrixRMaj two = CommonOps_DDRM.add(2, x, -3, y, null);
        assertAllForms("two terms", two, kernels -> {
            DMatrixRMaj out = x.copy();
            kernels.combine(2, out, -3, y, out);
            return out;
        });
        assertAllForms("three terms", CommonOps_DDRM.add(two, 0.5, z, null), kernels -> {
            DMatrixRMaj out = z.copy();
            kernels.combine(2, x, -3, y, 0.5, out, out);
            return out;
        });
    }
}
