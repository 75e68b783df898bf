package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Dot products, and products of a matrix with one column, whose speed is that of the memory. */
final class VectorProducts {
    /** Rows shorter than this are better served by tiles. */
    static final int LONG_ROW = 48;

    /** Entries per call of the microkernel: narrow forms pass over them more than once, so they must stay cached. */
    private static final int PIECE = 2048;

    /** The most partial sums that a transposed product keeps. */
    private static final int PARTIAL_ROOM = 1 << 16;

    private final Tiered<Lines> lines;

    VectorProducts(int maxLanes) {
        lines = new Form(new Layout(Layout.NARROW, false).limitedTo(maxLanes));
    }

    Tiered<?> form() {
        return lines;
    }

    double dot(DMatrixRMaj x, DMatrixRMaj y) {
        Lines kernel = lines.forWork(x.getNumElements());
        Cut cut = Cut.byCost(x.getNumElements(), Cut.STREAMED, Lines.SUMS);
        double[] partials = Scratch.get().partials(Cut.MOST);
        Parallel.forEach(cut.count(), chunk -> {
            int from = cut.from(chunk);
            partials[chunk] = dot(kernel, x.data, from, y.data, from, cut.to(chunk) - from, Scratch.get().laneSums);
        });
        double sum = 0;
        for (int chunk = 0; chunk < cut.count(); chunk++) {
            sum += partials[chunk];
        }
        return sum;
    }

    /** Sets out = alpha a x + beta out. */
    void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj x, double beta, DMatrixRMaj out) {
        Lines kernel = lines.forWork(a.getNumElements());
        int length = a.numCols;
        Cut rows = Cut.byCost(a.numRows, (long) Cut.STREAMED * length, 1);
        Parallel.forEach(rows.count(), chunk -> {
            double[] sums = Scratch.get().laneSums;
            for (int row = rows.from(chunk), end = rows.to(chunk); row < end; row++) {
                double product = alpha * dot(kernel, a.data, row * length, x.data, 0, length, sums);
                out.data[row] = beta == 0 ? product : product + beta * out.data[row];
            }
        });
    }

    /** Sets out = alpha aᵀ x + beta out, as a weighted sum of the rows of a. */
    void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj x, double beta, DMatrixRMaj out) {
        Lines kernel = lines.forWork(a.getNumElements());
        int length = a.numCols;
        int wanted = Cut.chunksFor((long) Cut.STREAMED * a.getNumElements());
        Cut rows = Cut.into(a.numRows, Math.min(wanted, Math.max(2, PARTIAL_ROOM / length)), 32);
        double[] partials = Scratch.get().partials(rows.count() * length);
        Parallel.forEach(
                rows.count(), chunk -> sumRows(kernel, a, x.data, rows.from(chunk), rows.to(chunk), partials, chunk));
        GramProducts.addUp(alpha, partials, rows.count(), beta, out);
    }

    private static double dot(Lines kernel, double[] x, int xStart, double[] y, int yStart, int length, double[] sums) {
        double total = 0;
        int done = 0;
        while (length - done >= Lines.SUMS) {
            int piece = Math.min(PIECE, (length - done) / Lines.SUMS * Lines.SUMS);
            kernel.dot(x, xStart + done, y, yStart + done, piece, sums);
            for (int j = 0; j < Lines.SUMS; j += 4) {
                total += (sums[j] + sums[j + 1]) + (sums[j + 2] + sums[j + 3]);
            }
            done += piece;
        }
        for (int i = done; i < length; i++) {
            total += x[xStart + i] * y[yStart + i];
        }
        return total;
    }

    private static void sumRows(
            Lines kernel, DMatrixRMaj a, double[] weights, int from, int to, double[] partials, int chunk) {
        int length = a.numCols;
        int start = chunk * length;
        int evenLength = length & ~3;
        int evenEnd = from + ((to - from) & ~3);
        Arrays.fill(partials, start, start + length, 0);
        for (int row = from; row < to; row++) {
            if (row < evenEnd && (row - from) % 4 == 0) {
                kernel.addRows(weights, row, a.data, row * length, length, evenLength, partials, start);
            }
            for (int j = row < evenEnd ? evenLength : 0; j < length; j++) {
                partials[start + j] += weights[row] * a.data[row * length + j];
            }
        }
    }

    private static final class Form extends Tiered<Lines> {
        private static final int LENGTH = 4 * Lines.SUMS;

        private final Layout layout;
        private final double[] data = new double[LENGTH];
        private final double[] sums = new double[LENGTH];

        Form(Layout layout) {
            super(new ScalarLines());
            this.layout = layout;
        }

        @Override
        Lines vector() {
            return Specialiser.copy(Lines.class, VectorLines.class, layout);
        }

        @Override
        int rehearse(Lines kernel) {
            kernel.dot(data, 0, data, 0, LENGTH, sums);
            kernel.addRows(data, 0, data, 0, 0, LENGTH / 2, sums, 0);
            return 140;
        }
    }
}
