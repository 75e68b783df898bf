package dev.orthant.models.linear;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.set.Bounds;
import java.util.Arrays;

/**
 * Powers of 2 for the rows that bring the entries and the rows' bounds near 1 in the geometric mean, once the columns are scaled
 * too. So they undo the units of the rows, whatever those of the columns are.
 */
final class Balance {
    private static final int PASSES = 12;

    private Balance() {}

    static double[] ofRows(SparseMatrix matrix, Bounds bounds) {
        int last = matrix.columns();
        double[] rows = new double[matrix.rows()];
        // The bounds count as one more column.
        double[] columns = new double[last + 1];
        for (int pass = 0; pass < PASSES; pass++) {
            double[] sums = new double[last + 1];
            int[] counts = new int[last + 1];
            for (int i = 0; i < rows.length; i++) {
                int end = matrix.rowStarts()[i + 1];
                double bound = Math.min(size(bounds.lower(i)), size(bounds.upper(i)));
                double sum = 0;
                int count = 0;
                for (int k = matrix.rowStarts()[i]; k <= end; k++) {
                    double entry = k < end ? size(matrix.values()[k]) : bound;
                    if (Double.isFinite(entry)) {
                        sum += Math.getExponent(entry) - columns[k < end ? matrix.columnIndices()[k] : last];
                        count++;
                    }
                }
                rows[i] = sum / Math.max(1, count);
                for (int k = matrix.rowStarts()[i]; k <= end; k++) {
                    double entry = k < end ? size(matrix.values()[k]) : bound;
                    int column = k < end ? matrix.columnIndices()[k] : last;
                    if (Double.isFinite(entry)) {
                        sums[column] += Math.getExponent(entry) - rows[i];
                        counts[column]++;
                    }
                }
            }
            Arrays.setAll(columns, j -> sums[j] / Math.max(1, counts[j]));
        }
        return Arrays.stream(rows)
                .map(exponent -> Math.scalb(1.0, (int) -Math.round(exponent)))
                .toArray();
    }

    /** Returns the magnitude, with infinity for 0, since neither has a scale. */
    private static double size(double value) {
        return value == 0 ? Double.POSITIVE_INFINITY : Math.abs(value);
    }
}
