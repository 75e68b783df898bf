package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.api.set.Polyhedral;
import java.util.Arrays;
import java.util.Optional;

/** A polyhedron as bounds on the n entries of x, followed by bounds on the products of x with rows of norm 1. */
final class Limits implements Bounds {
    final int n;
    final int size;
    final SparseMatrix rows;
    private final LinearConstraints constraints;
    private final double[] norms;

    private Limits(LinearConstraints constraints) {
        SparseMatrix matrix = constraints.matrix();
        this.constraints = constraints;
        this.n = matrix.columns();
        this.size = n + matrix.rows();
        this.norms = new double[matrix.rows()];
        double[] values = matrix.values().clone();
        for (int j = 0; j < norms.length; j++) {
            int from = matrix.rowStarts()[j];
            int to = matrix.rowStarts()[j + 1];
            norms[j] = Linalg.norm(Linalg.vector(Arrays.copyOfRange(values, from, to)));
            for (int p = from; p < to && norms[j] > 0; p++) {
                values[p] /= norms[j];
            }
        }
        this.rows = matrix.withValues(values);
    }

    /** Returns the limits of a box or a polyhedron. */
    static Optional<Limits> of(ConvexSet set, int entries) {
        return set.as(Bounds.class)
                .map(box -> LinearConstraints.of(box, entries))
                .or(() -> set.as(Polyhedral.class).map(polyhedron -> polyhedron.constraints(entries)))
                .map(Limits::new);
    }

    static Limits none(int entries) {
        return of(ConvexSet.space(), entries).orElseThrow();
    }

    @Override
    public double lower(int i) {
        if (i < n) {
            return constraints.entryBounds().lower(i);
        }
        return norms[i - n] > 0 ? constraints.rowBounds().lower(i - n) / norms[i - n] : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper(int i) {
        if (i < n) {
            return constraints.entryBounds().upper(i);
        }
        return norms[i - n] > 0 ? constraints.rowBounds().upper(i - n) / norms[i - n] : Double.POSITIVE_INFINITY;
    }

    boolean isEquation(int i) {
        return lower(i) == upper(i);
    }

    /** Returns what limit i bounds: an entry of x, or its product with a row. */
    double measure(int i, double[] x) {
        if (i < n) {
            return x[i];
        }
        double sum = 0;
        for (int p = rows.rowStarts()[i - n]; p < rows.rowStarts()[i - n + 1]; p++) {
            sum += rows.values()[p] * x[rows.columnIndices()[p]];
        }
        return sum;
    }

    /** Adds a multiple of the row of limit i, which must be n or more. */
    void addRow(int i, double factor, double[] x) {
        for (int p = rows.rowStarts()[i - n]; p < rows.rowStarts()[i - n + 1]; p++) {
            x[rows.columnIndices()[p]] += factor * rows.values()[p];
        }
    }
}
