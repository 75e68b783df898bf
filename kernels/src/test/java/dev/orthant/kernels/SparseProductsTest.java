package dev.orthant.kernels;

import static dev.orthant.kernels.Fixtures.assertAllForms;
import static dev.orthant.kernels.Fixtures.dense;
import static dev.orthant.kernels.Fixtures.output;
import static dev.orthant.kernels.Fixtures.sparse;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseProductsTest {
    private final Random random = new Random(2);

    @Test
    void everyWidthMatchesTheDenseProduct() {
        for (int width = 0; width <= 35; width++) {
            check(sparse(random, 1 + random.nextInt(80), 1 + random.nextInt(40)), width);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7, 8, 12, 19})
    void rowsThatAreCutIntoChunksMatchTheDenseProduct(int width) {
        check(sparse(random, 3001, 50), width);
    }

    @Test
    void matrixWithoutEntriesLeavesTheOtherTerms() {
        check(new DMatrixSparseCSC(9, 5, 0), 12);
        check(new DMatrixSparseCSC(0, 5, 0), 12);
    }

    @Test
    void theSecondTermMayBeTheOutput() {
        DMatrixSparseCSC a = sparse(random, 30, 30);
        DMatrixRMaj x = dense(random, 30, 13);
        DMatrixRMaj y = dense(random, 30, 13);
        assertAllForms("y is out", expected(a, x, 3, y, -1, y), kernels -> {
            DMatrixRMaj out = y.copy();
            kernels.multiply(2, SparseMatrix.of(a), x, 3, out, -1, out);
            return out;
        });
    }

    private void check(DMatrixSparseCSC matrix, int width) {
        SparseMatrix a = SparseMatrix.of(matrix);
        DMatrixRMaj x = dense(random, a.columns(), width);
        for (double gamma : new double[] {0, 0.75}) {
            for (double beta : new double[] {0, -0.5}) {
                DMatrixRMaj y = output(random, a.rows(), width, gamma);
                DMatrixRMaj old = output(random, a.rows(), width, beta);
                String what = "width " + width + ", gamma " + gamma + ", beta " + beta;
                assertAllForms(what, expected(matrix, x, gamma, y, beta, old), kernels -> {
                    DMatrixRMaj out = old.copy();
                    kernels.multiply(2, a, x, gamma, y, beta, out);
                    return out;
                });
            }
        }
    }

    private static DMatrixRMaj expected(
            DMatrixSparseCSC a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj old) {
        DMatrixRMaj out = new DMatrixRMaj(a.numRows, x.numCols);
        CommonOps_DDRM.multAdd(2, DConvertMatrixStruct.convert(a, (DMatrixRMaj) null), x, out);
        if (gamma != 0) {
            CommonOps_DDRM.addEquals(out, gamma, y);
        }
        if (beta != 0) {
            CommonOps_DDRM.addEquals(out, beta, old);
        }
        return out;
    }
}
