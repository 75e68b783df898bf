package dev.orthant.formulas;

import dev.orthant.api.linalg.Kernels;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The kernels that serve large operands in these tests. They count the products. */
public final class CountingKernels implements Kernels {
    private static final AtomicInteger PRODUCTS = new AtomicInteger();

    static int productsDuring(Runnable work) {
        int before = PRODUCTS.get();
        work.run();
        return PRODUCTS.get() - before;
    }

    @Override
    public String description() {
        return "counting";
    }

    @Override
    public double dot(DMatrixRMaj x, DMatrixRMaj y) {
        double sum = 0;
        for (int i = 0; i < x.getNumElements(); i++) {
            sum += x.data[i] * y.data[i];
        }
        return sum;
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out) {
        for (int i = 0; i < x.getNumElements(); i++) {
            out.data[i] = a * x.data[i] + b * y.data[i];
        }
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out) {
        for (int i = 0; i < x.getNumElements(); i++) {
            out.data[i] = a * x.data[i] + b * y.data[i] + c * z.data[i];
        }
    }

    @Override
    public void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        begin(beta, out);
        CommonOps_DDRM.multAdd(alpha, a, b, out);
    }

    @Override
    public void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        begin(beta, out);
        CommonOps_DDRM.multAddTransA(alpha, a, b, out);
    }

    @Override
    public void multiplyTransB(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        begin(beta, out);
        CommonOps_DDRM.multAddTransB(alpha, a, b, out);
    }

    @Override
    public void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        begin(beta, out);
        if (gamma != 0) {
            combine(1, out, gamma, y, out);
        }
        for (int i = 0; i < a.rows(); i++) {
            for (int k = a.rowStarts()[i]; k < a.rowStarts()[i + 1]; k++) {
                for (int j = 0; j < x.numCols; j++) {
                    out.add(i, j, alpha * a.values()[k] * x.get(a.columnIndices()[k], j));
                }
            }
        }
    }

    private static void begin(double beta, DMatrixRMaj out) {
        PRODUCTS.incrementAndGet();
        if (beta == 0) {
            out.zero();
        } else {
            CommonOps_DDRM.scale(beta, out);
        }
    }
}
