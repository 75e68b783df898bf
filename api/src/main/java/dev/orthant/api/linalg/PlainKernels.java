package dev.orthant.api.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Scalar loops and EJML: for small operands, and for all of them where no faster service is found. */
final class PlainKernels implements Kernels {
    @Override
    public String description() {
        return "plain";
    }

    @Override
    public double dot(DMatrixRMaj x, DMatrixRMaj y) {
        double sum = 0;
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            sum += x.data[i] * y.data[i];
        }
        return sum;
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out) {
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            out.data[i] = a * x.data[i] + b * y.data[i];
        }
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out) {
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            out.data[i] = a * x.data[i] + b * y.data[i] + c * z.data[i];
        }
    }

    @Override
    public void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        if (out != a) {
            rescale(beta, out);
            CommonOps_DDRM.multAdd(alpha, a, b, out);
            return;
        }
        int width = b.numCols;
        double[] row = new double[width];
        for (int start = 0, n = a.getNumElements(); start < n; start += width) {
            System.arraycopy(a.data, start, row, 0, width);
            for (int j = 0; j < width; j++) {
                double sum = 0;
                for (int k = 0; k < width; k++) {
                    sum += row[k] * b.data[k * width + j];
                }
                out.data[start + j] = alpha * sum + (beta == 0 ? 0 : beta * row[j]);
            }
        }
    }

    @Override
    public void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        rescale(beta, out);
        CommonOps_DDRM.multAddTransA(alpha, a, b, out);
    }

    @Override
    public void multiplyTransB(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        rescale(beta, out);
        CommonOps_DDRM.multAddTransB(alpha, a, b, out);
    }

    @Override
    public void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        int[] starts = a.rowStarts();
        int[] columns = a.columnIndices();
        double[] values = a.values();
        int width = x.numCols;
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < width; j++) {
                double sum = 0;
                for (int k = starts[i]; k < starts[i + 1]; k++) {
                    sum += values[k] * x.data[columns[k] * width + j];
                }
                int at = i * width + j;
                out.data[at] =
                        alpha * sum + (gamma == 0 ? 0 : gamma * y.data[at]) + (beta == 0 ? 0 : beta * out.data[at]);
            }
        }
    }

    private static void rescale(double beta, DMatrixRMaj out) {
        if (beta == 0) {
            out.zero();
        } else if (beta != 1) {
            CommonOps_DDRM.scale(beta, out);
        }
    }
}
