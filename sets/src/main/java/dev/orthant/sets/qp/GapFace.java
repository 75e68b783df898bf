package dev.orthant.sets.qp;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A point x within bounds, on a face of the problem min dist(Ax, Q) for a box Q. Free entries are the members of a basis; rows
 * that are pinned to a bound, their target, are its live coordinates. The other entries rest, and the other rows lie in Q.
 */
final class GapFace {
    final SparseMatrix columns;
    final Bounds box;
    final Bounds rowBounds;
    final Basis basis;
    final double[] x;
    final double[] columnNorms;
    final double[] values;
    /** By row, the sum of the magnitudes of the terms of its value. */
    final double[] terms;

    final double[] targets;
    /** Ax less the targets at the face's minimiser, which x equals only to rounding. */
    final DMatrixRMaj gaps;

    private final Saddle saddle;
    private final double[] retreat;
    private final double[] rates;
    private final Sums exact = new Sums(1);
    private long pivots;

    GapFace(SparseMatrix rows, SparseMatrix columns, Bounds box, Bounds rowBounds) {
        this.columns = columns;
        this.box = box;
        this.rowBounds = rowBounds;
        this.basis = new Basis(columns, rows);
        this.saddle = new Saddle(basis);
        this.x = new double[rows.columns()];
        this.columnNorms = new double[x.length];
        this.values = new double[rows.rows()];
        this.terms = new double[values.length];
        this.targets = new double[values.length];
        this.gaps = new DMatrixRMaj(values.length, 1);
        this.retreat = new double[basis.capacity];
        this.rates = new double[values.length];
        Arrays.setAll(columnNorms, j -> Rows.norm(columns, j));
    }

    /** Takes up the face on which a point lies. */
    void startAt(double[] start) {
        Arrays.setAll(x, j -> Rows.clamp(start[j], box.lower(j), box.upper(j)));
        measure();
        Arrays.setAll(targets, this::nearestAllowed);
        basis.reset(i -> targets[i] != values[i] || rowBounds.lower(i) == rowBounds.upper(i));
        for (int j = 0; j < x.length && basis.size() < basis.capacity; j++) {
            if (x[j] != 0 && x[j] > box.lower(j) && x[j] < box.upper(j)) {
                free(j, 1e-3);
            }
        }
    }

    /** Frees an entry, unless its column is within this angle of the others' span. */
    boolean free(int entry, double angle) {
        basis.probeVector(entry);
        boolean isIndependent = basis.independence() > angle;
        if (isIndependent) {
            basis.add(entry);
        }
        return isIndependent;
    }

    double nearestAllowed(int row) {
        return Rows.clamp(values[row], rowBounds.lower(row), rowBounds.upper(row));
    }

    /** Returns the size below which an exactly measured gap means nothing. */
    double noise() {
        return saddle.error() + Saddle.NOISE * Rows.maxAbs(terms, terms.length);
    }

    /** Returns the slope of half the squared gap along an entry, or 0 if rounding could explain it. */
    double certainSlope(int entry) {
        double slope = Rows.dot(columns, entry, gaps.data);
        double size = Rows.terms(columns, entry, gaps.data);
        if (Math.abs(slope) > 8 * Rows.EPSILON * size) {
            return slope;
        }
        // Targets that dwarf Ax cancel in the slope, but exactly so if they are kept apart from it.
        double rounding = 1e-24 * size;
        exact.set(0, 0);
        for (int k = columns.rowStarts()[entry]; k < columns.rowStarts()[entry + 1]; k++) {
            int i = columns.columnIndices()[k];
            if (basis.isLive(i)) {
                exact.addProduct(0, columns.values()[k], values[i]);
                exact.addProduct(0, -columns.values()[k], targets[i]);
                rounding += 1e-13 * Math.abs(columns.values()[k]) * terms[i];
            }
        }
        return rounding < Rows.EPSILON * size && Math.abs(exact.get(0)) > rounding ? exact.get(0) : 0;
    }

    long pivots() {
        return pivots;
    }

    /** Walks to the minimiser of this face, or of the smaller ones whose bounds are in the way. */
    void descend(boolean exactly, RunContext context) {
        if (basis.isWorn()) {
            refactor();
        }
        for (int landings = 0; landings < 4; ) {
            context.checkpoint();
            pivots++;
            if (exactly) {
                aimExactly();
            } else {
                aim();
            }
            if (advance()) {
                // A long step has the rounding of its own length.
                boolean wasLong = Rows.maxAbs(retreat, basis.size()) > 1e-3 * Rows.maxAbs(x, x.length);
                landings += exactly && wasLong ? 1 : 4;
            }
        }
    }

    void measure() {
        Arrays.fill(values, 0);
        Arrays.fill(terms, 0);
        int[] rows = columns.columnIndices();
        double[] entries = columns.values();
        for (int j = 0; j < x.length; j++) {
            for (int k = columns.rowStarts()[j], end = columns.rowStarts()[j + 1]; x[j] != 0 && k < end; k++) {
                double term = entries[k] * x[j];
                values[rows[k]] += term;
                terms[rows[k]] += Math.abs(term);
            }
        }
    }

    private void refactor() {
        int[] members =
                IntStream.range(0, basis.size()).map(basis::member).sorted().toArray();
        basis.reset(basis::isLive);
        for (int entry : members) {
            free(entry, 1e-14);
        }
    }

    private void aim() {
        Arrays.setAll(basis.rest.data, i -> values[i] - targets[i]);
        basis.probe();
        basis.weights(retreat);
        gaps.setTo(basis.rest);
    }

    private void aimExactly() {
        if (!solve() && !basis.isFresh()) {
            refactor();
            solve();
        }
        double noise = noise();
        for (int k = 0; k < basis.size(); k++) {
            retreat[k] = Math.abs(saddle.w[k]) * columnNorms[basis.member(k)] > noise ? saddle.w[k] : 0;
        }
        Arrays.setAll(gaps.data, i -> basis.isLive(i) && Math.abs(saddle.u[i]) > noise ? saddle.u[i] : 0);
    }

    private boolean solve() {
        saddle.clear();
        for (int i = 0; i < targets.length; i++) {
            saddle.f.set(i, -targets[i]);
        }
        for (int j = 0; j < x.length; j++) {
            saddle.f.addRow(columns, j, x[j]);
        }
        return saddle.solve();
    }

    /** Subtracts as much of the retreat as the bounds allow, and returns whether that was all. */
    private boolean advance() {
        double step = 1;
        int entry = -1;
        int row = -1;
        double bound = 0;
        Arrays.fill(rates, 0);
        for (int k = 0; k < basis.size(); k++) {
            int j = basis.member(k);
            Rows.addTo(columns, j, -retreat[k], rates);
            double ahead = retreat[k] > 0 ? box.lower(j) : box.upper(j);
            if (retreat[k] != 0 && (x[j] - ahead) / retreat[k] < step) {
                step = (x[j] - ahead) / retreat[k];
                entry = j;
                bound = ahead;
            }
        }
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] != 0 && !basis.isLive(i)) {
                double ahead = rates[i] > 0 ? rowBounds.upper(i) : rowBounds.lower(i);
                double room = Math.max(0, (ahead - values[i]) / rates[i]);
                if (room < step) {
                    step = room;
                    row = i;
                    bound = ahead;
                }
            }
        }
        for (int k = 0; k < basis.size(); k++) {
            int j = basis.member(k);
            double moved = x[j] - step * retreat[k];
            x[j] = Rows.clamp(
                    Math.abs(moved) <= 2 * Rows.EPSILON * Math.abs(x[j]) ? 0 : moved, box.lower(j), box.upper(j));
        }
        if (row >= 0) {
            targets[row] = bound;
            basis.restore(row);
        } else if (entry >= 0) {
            x[entry] = bound;
            basis.remove(entry);
        }
        measure();
        return row < 0 && entry < 0;
    }
}
