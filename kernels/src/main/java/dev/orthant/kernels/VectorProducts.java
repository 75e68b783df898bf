package dev.orthant.kernels;

import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** Dot products, and products of a matrix with one column, whose speed is that of the memory. */
final class VectorProducts {
    /** Rows shorter than this are better served by tiles. */
    static final int LONG_ROW = 48;

    /** Entries per call of the microkernel: narrow forms pass over them more than once, so they must stay cached. */
    private static final int PIECE = 2048;

    /** The most partial sums that a transposed product keeps. */
    private static final int PARTIAL_ROOM = 1 << 16;

    private static final int MOST_TRIANGLES = 8;

    private final Tiered<Lines> lines;

    VectorProducts(int maxLanes) {
        lines = new Form(maxLanes);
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
        Cut rows = Cut.byCost(a.numRows, (long) Cut.STREAMED * length, 4);
        Parallel.forEach(rows.count(), chunk -> {
            double[] sums = Scratch.get().laneSums;
            for (int row = rows.from(chunk), end = rows.to(chunk); row < end; row++) {
                // Four rows at once keep more loads under way.
                boolean isOfFour = (row | 3) < end;
                if (isOfFour && row % 4 == 0) {
                    kernel.dotRows(a.data, row * length, length, x.data, 0, length & ~3, sums);
                }
                double product = isOfFour
                        ? sumOfRow(sums, row) + plainDot(a.data, row * length, x.data, length & ~3, length)
                        : dot(kernel, a.data, row * length, x.data, 0, length, sums);
                out.data[row] = beta == 0 ? alpha * product : alpha * product + beta * out.data[row];
            }
        });
    }

    /** Sets out = a x from the lower triangle of a. Each chunk has rows of about the same area, and a sum of its own. */
    void multiplySymmetric(DMatrixRMaj a, DMatrixRMaj x, DMatrixRMaj out) {
        Lines kernel = lines.forWork(a.getNumElements());
        int size = a.numRows;
        int chunks = Math.min(MOST_TRIANGLES, Cut.chunksFor((long) Cut.STREAMED * a.getNumElements()));
        IntUnaryOperator start =
                chunk -> chunk == chunks ? size : (int) (size * Math.sqrt((double) chunk / chunks)) & ~3;
        double[] partials = Scratch.get().partials(chunks * size);
        Parallel.forEach(chunks, chunk -> {
            Arrays.fill(partials, chunk * size, (chunk + 1) * size, 0);
            for (int row = start.applyAsInt(chunk), end = start.applyAsInt(chunk + 1); row < end; row += 4) {
                mirrorRows(kernel, a, x.data, row, Math.min(end, row + 4), partials, chunk * size);
            }
        });
        GramProducts.addUp(1, partials, chunks, 0, out);
    }

    /** Sets out = alpha column row + beta out, where beta is not 0. */
    void addOuterProduct(double alpha, DMatrixRMaj column, DMatrixRMaj row, double beta, DMatrixRMaj out) {
        Lines kernel = lines.forWork(out.getNumElements());
        int length = out.numCols;
        Cut rows = Cut.byCost(out.numRows, (long) Cut.STREAMED * length, 1);
        Parallel.forEach(rows.count(), chunk -> {
            for (int i = rows.from(chunk), end = rows.to(chunk); i < end; i++) {
                double weight = alpha * column.data[i];
                kernel.update(weight, row.data, length & ~3, beta, out.data, i * length);
                for (int j = length & ~3; j < length; j++) {
                    out.data[i * length + j] = weight * row.data[j] + beta * out.data[i * length + j];
                }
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

    private static double sumOfRow(double[] sums, int row) {
        int first = row % 4 * 4;
        return (sums[first] + sums[first + 1]) + (sums[first + 2] + sums[first + 3]);
    }

    private static double plainDot(double[] a, int rowStart, double[] x, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += a[rowStart + j] * x[j];
        }
        return sum;
    }

    /** Adds what the entries of up to four rows, as far as the diagonal, give as rows and as columns. */
    private static void mirrorRows(
            Lines kernel, DMatrixRMaj a, double[] x, int from, int to, double[] out, int outStart) {
        int size = a.numCols;
        int quick = to - from == 4 ? from : 0;
        double[] sums = Scratch.get().laneSums;
        for (int column = 0; column < quick; column += PIECE / 4) {
            int length = Math.min(PIECE / 4, quick - column);
            kernel.dotRows(a.data, from * size + column, size, x, column, length, sums);
            kernel.addRows(x, from, a.data, from * size + column, size, length, out, outStart + column);
            for (int row = from; row < to; row++) {
                out[outStart + row] += sumOfRow(sums, row);
            }
        }
        for (int row = from; row < to; row++) {
            out[outStart + row] += plainDot(a.data, row * size, x, quick, row + 1);
            for (int j = quick; j < row; j++) {
                out[outStart + j] += x[row] * a.data[row * size + j];
            }
        }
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

        private final int maxLanes;
        private final double[] data = new double[LENGTH];
        private final double[] sums = new double[LENGTH];

        Form(int maxLanes) {
            super(new ScalarLines());
            this.maxLanes = maxLanes;
        }

        @Override
        Lines vector() {
            return Specialiser.copy(
                    Lines.class, VectorLines.class, Layout.covering(Layout.NARROW, Specialiser.lanes(maxLanes), 1));
        }

        @Override
        int rehearse(Lines kernel) {
            kernel.dot(data, 0, data, 0, LENGTH, sums);
            kernel.addRows(data, 0, data, 0, 0, LENGTH / 2, sums, 0);
            kernel.dotRows(data, 0, 0, data, 0, LENGTH / 2, sums);
            kernel.update(1, data, LENGTH / 2, 1, sums, 0);
            return 260;
        }
    }
}
