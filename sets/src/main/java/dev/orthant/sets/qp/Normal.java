package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A vector written as a combination of the held normals, plus a rest that is orthogonal to them. */
final class Normal {
    /** By constraint. */
    final double[] weights;
    /** It is 0 on the held entries. */
    final DMatrixRMaj rest;

    private final WorkingSet held;
    private final Inequalities set;
    private final double[] ofRows;
    private final double[] left;
    private double length;
    private double noise;

    Normal(WorkingSet held) {
        this.held = held;
        this.set = held.set;
        this.weights = new double[set.count()];
        this.rest = new DMatrixRMaj(set.entries, 1);
        this.ofRows = new double[held.basis.capacity];
        this.left = new double[set.entries];
    }

    /** Splits the normal of a constraint, which stays the basis's latest probe. */
    void ofConstraint(int constraint) {
        Basis basis = held.basis;
        double probed = held.probe(constraint);
        Arrays.fill(left, 0);
        addNormal(constraint, 1, left);
        basis.weights(ofRows);
        if (probed < 1e-7 * (1 + Rows.maxAbs(ofRows, basis.size()))) {
            ofVector(left);
            length = probed == 0 ? 0 : length;
            return;
        }
        for (int k = 0; k < basis.size(); k++) {
            addNormal(basis.member(k), -ofRows[k], left);
        }
        held.spread(ofRows, left, weights);
        rest.setTo(basis.rest);
        length = probed;
        noise = 0;
    }

    /** Splits any vector, with refinement. */
    void ofVector(double[] v) {
        Saddle saddle = held.saddle;
        saddle.clear();
        for (int j = 0; j < left.length; j++) {
            saddle.f.set(j, v[j]);
        }
        saddle.solve();
        held.spread(saddle.w, saddle.u, weights);
        for (int j = 0; j < left.length; j++) {
            rest.data[j] = held.basis.isLive(j) ? saddle.u[j] : 0;
        }
        length = Linalg.norm(rest);
        noise = 16 * Rows.EPSILON * (Rows.maxAbs(v, left.length) + Rows.maxAbs(saddle.w, held.basis.size()));
    }

    double length() {
        return length;
    }

    /** Returns how much rounding in the data may have put into the rest and the weights. */
    double noise() {
        return noise;
    }

    boolean isDependent() {
        return length <= noise;
    }

    /** Tells whether the weights above a floor cancel a constraint's normal in every entry, to the rounding of its terms. */
    boolean cancels(int constraint, double floor) {
        Arrays.fill(left, 0);
        addNormal(constraint, 1, left);
        for (int j = 0; j < left.length; j++) {
            double sum = left[j];
            double terms = Math.abs(sum);
            for (int k = set.transpose.rowStarts()[j]; k < set.transpose.rowStarts()[j + 1]; k++) {
                double weight = weights[set.transpose.columnIndices()[k]];
                double term = Math.abs(weight) > floor ? weight * set.transpose.values()[k] : 0;
                sum -= term;
                terms += Math.abs(term);
            }
            sum -= Math.abs(weights[set.rows + j]) > floor ? weights[set.rows + j] : 0;
            if (!(Math.abs(sum) <= 1e-13 * terms)) {
                return false;
            }
        }
        return true;
    }

    private void addNormal(int constraint, double factor, double[] v) {
        if (constraint < set.rows) {
            Rows.addTo(set.matrix, constraint, factor, v);
        } else {
            v[constraint - set.rows] += factor;
        }
    }
}
