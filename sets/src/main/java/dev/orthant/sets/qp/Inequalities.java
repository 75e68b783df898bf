package dev.orthant.sets.qp;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.set.LinearConstraints;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Linear constraints made ready for projection: rows of one entry have become bounds on that entry, and the others are scaled
 * by powers of 2 to about unit length. Constraints are numbered rows first, then entries. Nobody changes the arrays.
 */
public final class Inequalities {
    final int rows;
    final int entries;
    final SparseMatrix matrix;
    final SparseMatrix transpose;
    final double[] lower;
    final double[] upper;
    /** The median size of the bounds that have one, or 0. */
    final double typicalBound;

    /** The user's number of each row. */
    private final int[] origins;

    private @Nullable String contradiction;

    public Inequalities(LinearConstraints given) {
        SparseMatrix all = given.matrix();
        Bounds bounds = given.rowBounds();
        origins = IntStream.range(0, all.rows())
                .filter(i -> nonzeros(all, i).count() > 1)
                .filter(i -> bounds.lower(i) > Double.NEGATIVE_INFINITY || bounds.upper(i) < Double.POSITIVE_INFINITY)
                .toArray();
        rows = origins.length;
        entries = all.columns();
        lower = new double[rows + entries];
        upper = new double[rows + entries];
        matrix = scaledRows(all, bounds);
        transpose = matrix.transpose();
        for (int j = 0; j < entries; j++) {
            lower[rows + j] = given.entryBounds().lower(j);
            upper[rows + j] = given.entryBounds().upper(j);
        }
        for (int i = 0; i < all.rows(); i++) {
            absorb(all, i, bounds.lower(i), bounds.upper(i));
        }
        for (int c = 0; c < lower.length; c++) {
            if (lower[c] > upper[c]
                    && lower[c] - upper[c] <= 8 * Math.ulp(Math.min(Math.abs(lower[c]), Math.abs(upper[c])))) {
                lower[c] = upper[c];
            }
            if (lower[c] > upper[c] || lower[c] == Double.POSITIVE_INFINITY || upper[c] == Double.NEGATIVE_INFINITY) {
                contradiction = "no value meets the bounds on " + name(c);
            }
        }
        double[] sizes = DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                .map(Math::abs)
                .filter(bound -> bound > 0 && Double.isFinite(bound))
                .sorted()
                .toArray();
        typicalBound = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    /** Throws if one row or entry alone shows that the set is empty. */
    void requireNoContradiction() {
        if (contradiction != null) {
            throw new EmptySetException("The polyhedron is empty: " + contradiction + ".");
        }
    }

    String name(int constraint) {
        return constraint < rows ? "row " + (origins[constraint] + 1) : "entry " + (constraint - rows + 1);
    }

    int count() {
        return lower.length;
    }

    boolean isEquation(int constraint) {
        return lower[constraint] == upper[constraint];
    }

    double bound(int constraint, int side) {
        return side > 0 ? upper[constraint] : lower[constraint];
    }

    double value(int constraint, double[] x) {
        return constraint < rows ? Rows.dot(matrix, constraint, x) : x[constraint - rows];
    }

    double terms(int constraint, double[] x) {
        return constraint < rows ? Rows.terms(matrix, constraint, x) : Math.abs(x[constraint - rows]);
    }

    private SparseMatrix scaledRows(SparseMatrix all, Bounds bounds) {
        int[] starts = new int[rows + 1];
        int[] kept = Arrays.stream(origins).flatMap(i -> nonzeros(all, i)).toArray();
        double[] values = new double[kept.length];
        for (int c = 0; c < rows; c++) {
            int shift = -Math.getExponent(Rows.norm(all, origins[c]));
            starts[c + 1] = starts[c] + (int) nonzeros(all, origins[c]).count();
            for (int k = starts[c]; k < starts[c + 1]; k++) {
                values[k] = Math.scalb(all.values()[kept[k]], shift);
                kept[k] = all.columnIndices()[kept[k]];
            }
            lower[c] = Math.scalb(bounds.lower(origins[c]), shift);
            upper[c] = Math.scalb(bounds.upper(origins[c]), shift);
        }
        return SparseMatrix.ofRows(entries, starts, kept, values);
    }

    private void absorb(SparseMatrix all, int row, double least, double most) {
        int[] places = nonzeros(all, row).limit(2).toArray();
        if (places.length == 0 && (least > 0 || most < 0)) {
            contradiction = "row " + (row + 1) + " is 0, which its bounds exclude";
        } else if (places.length == 1) {
            double factor = all.values()[places[0]];
            int c = rows + all.columnIndices()[places[0]];
            // Adding 0 turns −0 into 0.
            lower[c] = Math.max(lower[c], (factor > 0 ? least : most) / factor + 0.0);
            upper[c] = Math.min(upper[c], (factor > 0 ? most : least) / factor + 0.0);
        }
    }

    private static IntStream nonzeros(SparseMatrix matrix, int row) {
        return IntStream.range(matrix.rowStarts()[row], matrix.rowStarts()[row + 1])
                .filter(k -> matrix.values()[k] != 0);
    }
}
