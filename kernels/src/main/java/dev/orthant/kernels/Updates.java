package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import org.ejml.data.DMatrixRMaj;

/** Linear combinations. The JIT compiler vectorises these loops by itself, so they need only be shared out. */
final class Updates {
    /** Entries per call of a loop: a method that is called often is compiled sooner, and only once. */
    private static final int PIECE = 2048;

    private Updates() {}

    static void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out) {
        Cut cut = Cut.byCost(x.getNumElements(), Cut.STREAMED, PIECE);
        Parallel.forEach(cut.count(), chunk -> {
            for (int from = cut.from(chunk), end = cut.to(chunk); from < end; from += Math.min(PIECE, end - from)) {
                combine(a, x.data, b, y.data, out.data, from, from + Math.min(PIECE, end - from));
            }
        });
    }

    static void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out) {
        Cut cut = Cut.byCost(x.getNumElements(), Cut.STREAMED, PIECE);
        Parallel.forEach(cut.count(), chunk -> {
            for (int from = cut.from(chunk), end = cut.to(chunk); from < end; from += Math.min(PIECE, end - from)) {
                combine(a, x.data, b, y.data, c, z.data, out.data, from, from + Math.min(PIECE, end - from));
            }
        });
    }

    private static void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    private static void combine(
            double a, double[] x, double b, double[] y, double c, double[] z, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i] + c * z[i];
        }
    }
}
