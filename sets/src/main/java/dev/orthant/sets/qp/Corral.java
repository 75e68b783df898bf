package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Affinely independent points with positive weights that sum to 1. The first is the anchor, and the edges from it to the others
 * are factorised, so the factors do not depend on the point that is projected.
 */
final class Corral {
    final double[] x;
    /** The target less the point of the affine hull that is nearest to it. */
    final DMatrixRMaj rest;

    private final DMatrixRMaj points;
    private final int length;
    private final ThinQr qr;
    private final int[] members;
    private final double[] weights;
    private final double[] goal;
    private final double[] along;
    private final Sums sums;
    private final Sums slope = new Sums(1);
    private int updates;

    /** Takes the points one a row. */
    Corral(DMatrixRMaj points) {
        int capacity = Math.min(points.numRows - 1, points.numCols);
        this.points = points;
        this.length = points.numCols;
        this.qr = new ThinQr(length, capacity);
        this.x = new double[length];
        this.rest = new DMatrixRMaj(length, 1);
        this.members = new int[capacity + 1];
        this.weights = new double[capacity + 1];
        this.goal = new double[capacity + 1];
        this.along = new double[capacity];
        this.sums = new Sums(length);
    }

    int anchor() {
        return members[0];
    }

    int size() {
        return qr.size() + 1;
    }

    int member(int position) {
        return members[position];
    }

    boolean isWorn() {
        return updates > 500 + 20 * size();
    }

    void startAt(int point) {
        qr.clear();
        members[0] = point;
        weights[0] = 1;
        updates = 0;
    }

    /** Adds a point with weight 0, unless it lies in the affine hull of the others. */
    boolean add(int point) {
        Arrays.setAll(rest.data, j -> edge(point, j));
        double before = Linalg.norm(rest);
        double norm = qr.split(rest, along);
        if (size() == members.length || !(norm > 1e-14 * before)) {
            return false;
        }
        members[size()] = point;
        weights[size()] = 0;
        qr.append(rest, norm, along);
        return true;
    }

    /** Walks towards the point of the affine hull nearest to y, dropping the members whose weights reach 0 on the way. */
    void descend(double[] y) {
        int leaving;
        do {
            aim(y);
            leaving = -1;
            double step = 1;
            for (int k = 0; k < size(); k++) {
                double room = weights[k] == 0 ? 0 : weights[k] / (weights[k] - goal[k]);
                if (goal[k] <= 0 && room <= step) {
                    step = room;
                    leaving = k;
                }
            }
            for (int k = 0; k < size(); k++) {
                weights[k] = leaving < 0 ? goal[k] : Math.max(0, weights[k] + step * (goal[k] - weights[k]));
            }
            if (leaving >= 0) {
                drop(leaving);
            }
        } while (leaving >= 0);
        Arrays.setAll(rest.data, j -> y[j] - x[j]);
        qr.split(rest, along);
        if (qr.size() == length) {
            rest.zero();
        }
    }

    double edge(int point, int j) {
        return points.data[point * length + j] - points.data[members[0] * length + j];
    }

    /** Returns the product of y − x and the edge to a point, without the rounding of y's distance. */
    double lean(int point, double[] y) {
        slope.set(0, 0);
        for (int j = 0; j < length; j++) {
            slope.addProduct(0, edge(point, j), y[j]);
            slope.addProduct(0, -edge(point, j), x[j]);
        }
        return slope.get(0);
    }

    /** Finds the weights of the nearest point of the affine hull, and leaves that point in x. */
    private void aim(double[] y) {
        int edges = qr.size();
        Arrays.setAll(rest.data, j -> y[j] - points.data[members[0] * length + j]);
        qr.split(rest, along);
        qr.r.solve(edges, along);
        System.arraycopy(along, 0, goal, 1, edges);
        combine();
        // One exact correction removes the rounding of y's distance, which may dwarf the hull.
        for (int k = 0; k < edges; k++) {
            along[k] = lean(members[k + 1], y);
        }
        qr.r.solveTransposed(edges, along);
        qr.r.solve(edges, along);
        goal[0] = 1;
        for (int k = 0; k < edges; k++) {
            goal[k + 1] += along[k];
            goal[0] -= goal[k + 1];
            for (int j = 0; j < length; j++) {
                sums.add(j, along[k] * edge(members[k + 1], j));
            }
        }
        Arrays.setAll(x, sums::get);
    }

    private void combine() {
        for (int j = 0; j < length; j++) {
            sums.set(j, points.data[members[0] * length + j]);
        }
        for (int k = 1; k < size(); k++) {
            for (int j = 0; j < length; j++) {
                sums.addProduct(j, goal[k], edge(members[k], j));
            }
        }
        Arrays.setAll(x, sums::get);
    }

    private void drop(int position) {
        if (position == 0) {
            qr.rebaseOnFirstColumn();
        } else {
            qr.removeColumn(position - 1);
        }
        System.arraycopy(members, position + 1, members, position, size() - position);
        System.arraycopy(weights, position + 1, weights, position, size() - position);
        updates++;
    }
}
