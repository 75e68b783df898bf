package dev.orthant.api.linalg;

import org.ejml.data.DMatrixRMaj;

/**
 * Scalar loops on one thread: for small operands, and for all of them where no faster service is found. No product
 * is skipped for a zero factor, so NaN and infinities spread as they do in the vector kernels.
 */
final class PlainKernels implements Kernels {
    /** Steps of a transposed product that are taken at once, so that they stay cached for all entries of the output. */
    private static final int CACHED_STEPS = 64;

    @Override
    public String description() {
        return "plain";
    }

    @Override
    public double dot(DMatrixRMaj x, DMatrixRMaj y) {
        return dot(x.data, 0, y.data, 0, x.getNumElements());
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out) {
        double[] xs = x.data;
        double[] ys = y.data;
        double[] outs = out.data;
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            outs[i] = a * xs[i] + b * ys[i];
        }
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out) {
        double[] xs = x.data;
        double[] ys = y.data;
        double[] zs = z.data;
        double[] outs = out.data;
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            outs[i] = a * xs[i] + b * ys[i] + c * zs[i];
        }
    }

    @Override
    public void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        int depth = a.numCols;
        int width = b.numCols;
        boolean inPlace = a.data == out.data;
        double[] left = inPlace ? new double[depth] : a.data;
        for (int i = 0; i < a.numRows; i++) {
            if (inPlace) {
                System.arraycopy(a.data, i * depth, left, 0, depth);
            }
            rowTimes(alpha, left, inPlace ? 0 : i * depth, 1, b, 0, depth, beta, out.data, i * width);
        }
    }

    @Override
    public void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        if (a.numRows == 0) {
            rescale(beta, out);
        }
        for (int from = 0; from < a.numRows; from += CACHED_STEPS) {
            int to = Math.min(a.numRows, from + CACHED_STEPS);
            for (int i = 0; i < a.numCols; i++) {
                rowTimes(alpha, a.data, i, a.numCols, b, from, to, from == 0 ? beta : 1, out.data, i * b.numCols);
            }
        }
    }

    @Override
    public void multiplyTransB(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        int depth = a.numCols;
        for (int i = 0; i < a.numRows; i++) {
            for (int j = 0; j < b.numRows; j++) {
                store(alpha * dot(a.data, i * depth, b.data, j * depth, depth), beta, out.data, i * b.numRows + j);
            }
        }
    }

    @Override
    public void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        for (int i = 0; i < a.rows(); i++) {
            sparseRow(alpha, a, i, x, gamma, y.data, beta, out.data);
        }
    }

    private static void sparseRow(
            double alpha, SparseMatrix a, int row, DMatrixRMaj x, double gamma, double[] y, double beta, double[] out) {
        int from = a.rowStarts()[row];
        int to = a.rowStarts()[row + 1];
        int[] columns = a.columnIndices();
        double[] values = a.values();
        double[] xs = x.data;
        int width = x.numCols;
        int j = 0;
        for (; j + 4 <= width; j += 4) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int k = from; k < to; k++) {
                double value = values[k];
                int at = columns[k] * width + j;
                sum0 += value * xs[at];
                sum1 += value * xs[at + 1];
                sum2 += value * xs[at + 2];
                sum3 += value * xs[at + 3];
            }
            int at = row * width + j;
            store(plus(alpha * sum0, gamma, y, at), beta, out, at);
            store(plus(alpha * sum1, gamma, y, at + 1), beta, out, at + 1);
            store(plus(alpha * sum2, gamma, y, at + 2), beta, out, at + 2);
            store(plus(alpha * sum3, gamma, y, at + 3), beta, out, at + 3);
        }
        for (; j < width; j++) {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += values[k] * xs[columns[k] * width + j];
            }
            store(plus(alpha * sum, gamma, y, row * width + j), beta, out, row * width + j);
        }
    }

    /** Weighs the rows {@code from..to} of b by a[start + k step], and puts their sum into one row of the output. */
    private static void rowTimes(
            double alpha,
            double[] a,
            int start,
            int step,
            DMatrixRMaj b,
            int from,
            int to,
            double beta,
            double[] out,
            int outStart) {
        double[] bs = b.data;
        int width = b.numCols;
        int j = 0;
        for (; j + 4 <= width; j += 4) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int k = from; k < to; k++) {
                double weight = a[start + k * step];
                int at = k * width + j;
                sum0 += weight * bs[at];
                sum1 += weight * bs[at + 1];
                sum2 += weight * bs[at + 2];
                sum3 += weight * bs[at + 3];
            }
            store(alpha * sum0, beta, out, outStart + j);
            store(alpha * sum1, beta, out, outStart + j + 1);
            store(alpha * sum2, beta, out, outStart + j + 2);
            store(alpha * sum3, beta, out, outStart + j + 3);
        }
        for (; j < width; j++) {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += a[start + k * step] * bs[k * width + j];
            }
            store(alpha * sum, beta, out, outStart + j);
        }
    }

    private static double dot(double[] x, int xStart, double[] y, int yStart, int length) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            sum0 += x[xStart + i] * y[yStart + i];
            sum1 += x[xStart + i + 1] * y[yStart + i + 1];
            sum2 += x[xStart + i + 2] * y[yStart + i + 2];
            sum3 += x[xStart + i + 3] * y[yStart + i + 3];
        }
        for (; i < length; i++) {
            sum0 += x[xStart + i] * y[yStart + i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    private static void store(double value, double beta, double[] out, int at) {
        out[at] = plus(value, beta, out, at);
    }

    /** Adds a multiple of an entry, which is not read where the factor is 0. */
    private static double plus(double value, double factor, double[] entries, int at) {
        return factor == 0 ? value : value + factor * entries[at];
    }

    private static void rescale(double beta, DMatrixRMaj out) {
        for (int i = 0, n = out.getNumElements(); i < n; i++) {
            store(0, beta, out.data, i);
        }
    }
}
