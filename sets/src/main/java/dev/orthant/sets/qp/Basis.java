package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;

/**
 * The factorised matrix M whose columns are some of a list of sparse vectors, the members, cut down to some of their
 * coordinates, the live ones.
 */
final class Basis {
    /** The vectors, one a row. */
    final SparseMatrix vectors;

    final SparseMatrix byCoordinate;
    final ThinQr qr;
    final int capacity;
    /** The part of the latest probe that is orthogonal to the members. */
    final DMatrixRMaj rest;

    private final boolean[] live;
    private final int[] members;
    private final int[] positions;
    private final double[] along;
    private int liveCount;
    private double restNorm;
    private double probeNorm;
    private int updates;

    Basis(SparseMatrix vectors, SparseMatrix byCoordinate) {
        this.vectors = vectors;
        this.byCoordinate = byCoordinate;
        this.capacity = Math.min(vectors.rows(), vectors.columns());
        this.qr = new ThinQr(vectors.columns(), capacity);
        this.rest = new DMatrixRMaj(vectors.columns(), 1);
        this.live = new boolean[vectors.columns()];
        this.members = new int[capacity];
        this.positions = new int[vectors.rows()];
        this.along = new double[capacity];
        Arrays.fill(positions, -1);
    }

    int size() {
        return qr.size();
    }

    int member(int position) {
        return members[position];
    }

    boolean holds(int vector) {
        return positions[vector] >= 0;
    }

    boolean isLive(int coordinate) {
        return live[coordinate];
    }

    /** Tells whether no update has added its rounding to the factors. */
    boolean isFresh() {
        return updates == 0;
    }

    boolean isWorn() {
        return updates > 500 + 5 * size();
    }

    /** Drops all members, and chooses the live coordinates anew. */
    void reset(IntPredicate isLive) {
        qr.clear();
        Arrays.fill(positions, -1);
        liveCount = 0;
        updates = 0;
        for (int j = 0; j < live.length; j++) {
            live[j] = isLive.test(j);
            liveCount += live[j] ? 1 : 0;
        }
    }

    /** Splits a vector against the members, and returns the length of the rest. */
    double probeVector(int vector) {
        rest.zero();
        Rows.addTo(vectors, vector, 1, rest.data);
        return probe();
    }

    /** Splits the unit vector of a live coordinate. */
    double probeCoordinate(int coordinate) {
        rest.zero();
        rest.data[coordinate] = 1;
        return probe();
    }

    /** Splits what the caller has put in {@link #rest}. */
    double probe() {
        for (int j = 0; j < live.length; j++) {
            rest.data[j] = live[j] ? rest.data[j] : 0;
        }
        probeNorm = Linalg.norm(rest);
        restNorm = qr.split(rest, along);
        if (size() == liveCount) {
            rest.zero();
            restNorm = 0;
        }
        return restNorm;
    }

    /** Returns the sine of the angle between the latest probe and the members' span. */
    double independence() {
        return restNorm == 0 ? 0 : restNorm / probeNorm;
    }

    /** Writes the members' weights in the latest probe, by position. */
    void weights(double[] out) {
        System.arraycopy(along, 0, out, 0, size());
        qr.r.solve(size(), out);
    }

    /** Makes a member of the vector just probed. */
    void add(int vector) {
        members[size()] = vector;
        positions[vector] = size();
        qr.append(rest, restNorm, along);
    }

    void remove(int vector) {
        int position = positions[vector];
        qr.removeColumn(position);
        positions[vector] = -1;
        for (int k = position; k < size(); k++) {
            members[k] = members[k + 1];
            positions[members[k]] = k;
        }
        updates++;
    }

    /** Cuts out the coordinate just probed. */
    void cut(int coordinate) {
        qr.removeRow(coordinate, rest, restNorm);
        live[coordinate] = false;
        liveCount--;
        updates++;
    }

    void restore(int coordinate) {
        Arrays.fill(along, 0, size(), 0);
        for (int k = byCoordinate.rowStarts()[coordinate]; k < byCoordinate.rowStarts()[coordinate + 1]; k++) {
            int position = positions[byCoordinate.columnIndices()[k]];
            if (position >= 0) {
                along[position] = byCoordinate.values()[k];
            }
        }
        qr.addRow(coordinate, along);
        live[coordinate] = true;
        liveCount++;
        updates++;
    }
}
