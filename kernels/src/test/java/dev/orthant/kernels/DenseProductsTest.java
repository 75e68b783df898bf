package dev.orthant.kernels;

import static dev.orthant.kernels.Fixtures.assertAllForms;
import static dev.orthant.kernels.Fixtures.dense;
import static dev.orthant.kernels.Fixtures.output;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Window;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseProductsTest {
    private final Random random = new Random(1);

    @Test
    void everyWidthMatchesEjml() {
        for (int width = 1; width <= 70; width++) {
            checkProducts(dense(random, 1 + random.nextInt(13), 1 + random.nextInt(60)), width);
        }
    }

    @ParameterizedTest(name = "{0}x{1} by {1}x{2}")
    @CsvSource({
        "9001, 4, 4", "5003, 12, 12", "4, 9001, 4", "12, 5003, 12", "7, 4001, 5", "3, 9001, 2", "301, 2100, 9",
        "700, 131, 8", "301, 1030, 1", "13, 9001, 1", "1, 40001, 1", "1, 9001, 13", "9001, 3, 1", "271, 300, 67",
        "135, 20, 131", "7, 260, 601", "1100, 1, 70"
    })
    void shapesThatAreCutIntoChunksAndBlocksMatchEjml(int rows, int depth, int columns) {
        checkProducts(dense(random, rows, depth), columns);
    }

    @ParameterizedTest(name = "{0}x{1} by {1}x{2}")
    @CsvSource({"0, 5, 12", "6, 0, 12", "6, 5, 0"})
    void emptyOperandsOnlyRescaleTheOutput(int rows, int depth, int columns) {
        checkProducts(dense(random, rows, depth), columns);
    }

    @ParameterizedTest(name = "{0}x{1}")
    @CsvSource({"50, 1", "51, 3", "9001, 4", "53, 6", "5003, 12", "203, 17", "70, 64", "301, 65", "70, 270"})
    void outputMayBeTheLeftOperand(int rows, int width) {
        DMatrixRMaj a = dense(random, rows, width);
        DMatrixRMaj b = dense(random, width, width);
        for (double beta : new double[] {0, -0.5}) {
            assertAllForms("beta " + beta, expected(2, a, b, beta, a), kernels -> {
                DMatrixRMaj out = a.copy();
                kernels.multiply(2, out, b, beta, out);
                return out;
            });
        }
    }

    @ParameterizedTest(name = "{0}x{1} by {1}x{2}")
    @CsvSource({"5, 3, 2", "13, 12, 12", "301, 200, 29", "30, 24, 400", "7, 0, 9"})
    void windowsOfOneMatrixChangeNothingOutsideTheOutput(int rows, int depth, int columns) {
        DMatrixRMaj whole = dense(random, depth + rows + 2, depth + columns + 3);
        DMatrixRMaj expected = whole.copy();
        for (int i = depth + 1; i <= depth + rows; i++) {
            for (int j = depth + 2; j < depth + 2 + columns; j++) {
                for (int k = 0; k < depth; k++) {
                    expected.add(i, j, -2 * whole.get(i, k + 2) * whole.get(k + 1, j));
                }
            }
        }
        assertAllForms("windows", expected, kernels -> {
            DMatrixRMaj out = whole.copy();
            kernels.addProduct(
                    -2,
                    new Window(out, depth + 1, 2, rows, depth),
                    new Window(out, 1, depth + 2, depth, columns),
                    new Window(out, depth + 1, depth + 2, rows, columns));
            return out;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 9, 200, 603})
    void symmetricProductsMatchEjml(int size) {
        DMatrixRMaj a = Dense.symmetric(dense(random, size, size));
        DMatrixRMaj x = dense(random, size, 1);
        DMatrixRMaj old = output(random, size, 1, 0);
        assertAllForms("size " + size, expected(1, a, x, 0, old), kernels -> {
            DMatrixRMaj out = old.copy();
            kernels.multiplySymmetric(a, x, out);
            return out;
        });
    }

    @Test
    void nanAndInfinityReachTheirOwnRowsOnly() {
        for (int width : new int[] {1, 3, 4, 6, 8, 12, 70}) {
            DMatrixRMaj a = dense(random, 7, 50);
            a.set(1, 0, Double.NaN);
            a.set(6, 49, Double.POSITIVE_INFINITY);
            checkProducts(a, width);
        }
    }

    private void checkProducts(DMatrixRMaj a, int columns) {
        DMatrixRMaj b = dense(random, a.numCols, columns);
        DMatrixRMaj aTransposed = CommonOps_DDRM.transpose(a, null);
        DMatrixRMaj bTransposed = CommonOps_DDRM.transpose(b, null);
        for (double beta : new double[] {0, -0.5}) {
            double alpha = random.nextDouble(0.5, 2);
            DMatrixRMaj old = output(random, a.numRows, columns, beta);
            DMatrixRMaj expected = expected(alpha, a, b, beta, old);
            String what = a.numRows + "x" + a.numCols + "x" + columns + ", beta " + beta;
            assertAllForms("a b, " + what, expected, kernels -> {
                DMatrixRMaj out = old.copy();
                kernels.multiply(alpha, a, b, beta, out);
                return out;
            });
            assertAllForms("aᵀ b, " + what, expected, kernels -> {
                DMatrixRMaj out = old.copy();
                kernels.multiplyTransA(alpha, aTransposed, b, beta, out);
                return out;
            });
            assertAllForms("a bᵀ, " + what, expected, kernels -> {
                DMatrixRMaj out = old.copy();
                kernels.multiplyTransB(alpha, a, bTransposed, beta, out);
                return out;
            });
        }
    }

    private static DMatrixRMaj expected(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj old) {
        DMatrixRMaj out = new DMatrixRMaj(old.numRows, old.numCols);
        if (beta != 0) {
            CommonOps_DDRM.scale(beta, old, out);
        }
        CommonOps_DDRM.multAdd(alpha, a, b, out);
        return out;
    }
}
