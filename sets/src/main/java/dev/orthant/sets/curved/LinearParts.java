package dev.orthant.sets.curved;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.api.set.Polyhedral;
import java.util.List;
import java.util.stream.IntStream;

/** Joins what the polyhedral parts of an intersection show of themselves. */
public final class LinearParts {
    private LinearParts() {}

    /** Returns the tightest of the bounds. */
    public static Bounds tightest(List<Bounds> boxes) {
        return new Bounds() {
            @Override
            public double lower(int entry) {
                double lower = Double.NEGATIVE_INFINITY;
                for (int k = 0; k < boxes.size(); k++) {
                    lower = Math.max(lower, boxes.get(k).lower(entry));
                }
                return lower;
            }

            @Override
            public double upper(int entry) {
                double upper = Double.POSITIVE_INFINITY;
                for (int k = 0; k < boxes.size(); k++) {
                    upper = Math.min(upper, boxes.get(k).upper(entry));
                }
                return upper;
            }
        };
    }

    /** Returns all rows of all parts, under the tightest bounds on the entries. */
    public static LinearConstraints stack(List<Polyhedral> parts, int entries) {
        List<LinearConstraints> all =
                parts.stream().map(part -> part.constraints(entries)).toList();
        int rows = all.stream().mapToInt(part -> part.matrix().rows()).sum();
        int stored = all.stream().mapToInt(part -> part.matrix().entries()).sum();
        int[] starts = new int[rows + 1];
        int[] columns = new int[stored];
        double[] values = new double[stored];
        double[] lower = new double[rows];
        double[] upper = new double[rows];
        int row = 0;
        for (LinearConstraints part : all) {
            SparseMatrix matrix = part.matrix();
            int first = starts[row];
            System.arraycopy(matrix.columnIndices(), 0, columns, first, matrix.entries());
            System.arraycopy(matrix.values(), 0, values, first, matrix.entries());
            for (int i = 0; i < matrix.rows(); i++, row++) {
                starts[row + 1] = first + matrix.rowStarts()[i + 1];
                lower[row] = part.rowBounds().lower(i);
                upper[row] = part.rowBounds().upper(i);
            }
        }
        Bounds box = tightest(all.stream().map(LinearConstraints::entryBounds).toList());
        return LinearConstraints.of(SparseMatrix.ofRows(entries, starts, columns, values), lower, upper)
                .withEntryBounds(
                        IntStream.range(0, entries).mapToDouble(box::lower).toArray(),
                        IntStream.range(0, entries).mapToDouble(box::upper).toArray());
    }
}
