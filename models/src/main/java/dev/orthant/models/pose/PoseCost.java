package dev.orthant.models.pose;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The cost ‖BY‖², where B has a row for each residual. Its value comes from the residuals, since YᵀBᵀBY cancels too much. */
public final class PoseCost implements Objective {
    final SparseMatrix gram;

    private final SparseMatrix residuals;
    private final SparseMatrix transposed;
    private final double[] lengths;

    public PoseCost(List<Link> links, Frames frames) {
        int d = frames.d();
        int height = frames.height();
        int size = frames.shape().rows();
        int perLink = height * (d + 1) + (height - d);
        int[] starts = new int[links.size() * height + 1];
        int[] columns = new int[links.size() * perLink];
        double[] values = new double[columns.length];
        for (int row = 0; row < starts.length - 1; row++) {
            starts[row + 1] = writeRow(links.get(row / height), row % height, height, starts[row], columns, values);
        }
        this.residuals = SparseMatrix.ofRows(size, starts, columns, values);
        this.transposed = residuals.transpose();
        this.gram = product(transposed, residuals, height);
        this.lengths = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(gram.get(i, i)))
                .toArray();
    }

    /** Writes the residual for one column of a link's pose, by rising position, and returns where it ends. */
    private static int writeRow(Link link, int column, int height, int start, int[] columns, double[] values) {
        int d = link.pose().numRows;
        int terms = column < d ? d : d + 1;
        double weight = Math.sqrt(column < d ? link.kappa() : link.tau());
        int first = link.from() < link.to() ? start : start + 1;
        for (int j = 0; j < terms; j++) {
            columns[first + j] = link.from() * height + j;
            values[first + j] = j < d ? -weight * link.pose().get(j, column) : -weight;
        }
        int own = link.from() < link.to() ? start + terms : start;
        columns[own] = link.to() * height + column;
        values[own] = weight;
        return start + terms + 1;
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Evaluation at(DMatrixRMaj start) {
        return new Evaluation() {
            private final DMatrixRMaj misses = new DMatrixRMaj(residuals.rows(), start.numCols);

            {
                moveTo(start);
            }

            @Override
            public boolean moveTo(DMatrixRMaj x) {
                Linalg.multiply(residuals, x, misses);
                return true;
            }

            @Override
            public double value() {
                return Linalg.dot(misses, misses);
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                Linalg.multiply(2, transposed, misses, 0, out, 0, out);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                Linalg.multiply(2, gram, u, 0, out, 0, out);
            }
        };
    }

    /** Returns the length of the terms that cancel in the residuals. */
    public double termSize(DMatrixRMaj y) {
        DMatrixRMaj terms = y.copy();
        CommonOps_DDRM.multRows(lengths, terms);
        return Linalg.norm(terms);
    }

    /** Returns BᵀB, with every block of its pattern stored whole, so that a pose's rows are eliminated together. */
    static SparseMatrix product(SparseMatrix left, SparseMatrix right, int height) {
        int size = left.rows();
        int[] starts = new int[size + 1];
        int[][] blocks = new int[size / height][];
        int[] seen = new int[blocks.length];
        for (int pose = 0; pose < blocks.length; pose++) {
            blocks[pose] = neighbours(left, right, pose, height, seen);
            for (int i = pose * height; i < (pose + 1) * height; i++) {
                starts[i + 1] = starts[i] + height * blocks[pose].length;
            }
        }
        int[] columns = new int[starts[size]];
        double[] values = new double[starts[size]];
        double[] sums = new double[size];
        for (int i = 0; i < size; i++) {
            for (int k = left.rowStarts()[i]; k < left.rowStarts()[i + 1]; k++) {
                int row = left.columnIndices()[k];
                for (int l = right.rowStarts()[row]; l < right.rowStarts()[row + 1]; l++) {
                    sums[right.columnIndices()[l]] += left.values()[k] * right.values()[l];
                }
            }
            int at = starts[i];
            for (int block : blocks[i / height]) {
                for (int j = block * height; j < (block + 1) * height; j++, at++) {
                    columns[at] = j;
                    values[at] = sums[j];
                    sums[j] = 0;
                }
            }
        }
        return SparseMatrix.ofRows(size, starts, columns, values);
    }

    /** A pose's first row takes part in a residual of each of its links. */
    private static int[] neighbours(SparseMatrix left, SparseMatrix right, int pose, int height, int[] seen) {
        int[] found = new int[1 + left.rowStarts()[pose * height + 1] - left.rowStarts()[pose * height]];
        int count = 0;
        found[count++] = pose;
        seen[pose] = pose + 1;
        for (int k = left.rowStarts()[pose * height]; k < left.rowStarts()[pose * height + 1]; k++) {
            int row = left.columnIndices()[k];
            for (int l = right.rowStarts()[row]; l < right.rowStarts()[row + 1]; l++) {
                int other = right.columnIndices()[l] / height;
                if (seen[other] != pose + 1) {
                    seen[other] = pose + 1;
                    found[count++] = other;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
