package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves u + Mw = f, Mᵀu = g for the M of a basis. It refines against the sparse data in twice the working precision, so u
 * keeps its digits however much larger f is, and whatever rounding the factors have gathered.
 */
final class Saddle {
    /** What is below this share of the data is what remains of an exact 0. */
    static final double NOISE = 1e-28;

    private static final int MAX_ROUNDS = 12;

    /** By coordinate. The caller fills it, and solving uses it up. */
    final Sums f;
    /** By position. The caller fills it, and solving uses it up. */
    final Sums g;
    /** On the coordinates that are cut out, f − Mw. */
    final double[] u;

    final double[] w;

    private final Basis basis;
    private final Sums uSum;
    private final Sums wSum;
    private final DMatrixRMaj uStep;
    private final double[] wStep;
    private final double[] lift;
    private double scale;
    private double error;

    Saddle(Basis basis) {
        int length = basis.vectors.columns();
        this.basis = basis;
        this.f = new Sums(length);
        this.g = new Sums(basis.capacity);
        this.u = new double[length];
        this.w = new double[basis.capacity];
        this.uSum = new Sums(length);
        this.wSum = new Sums(basis.capacity);
        this.uStep = new DMatrixRMaj(length, 1);
        this.wStep = new double[basis.capacity];
        this.lift = new double[basis.capacity];
    }

    /** Sets f and g to 0. */
    void clear() {
        for (int j = 0; j < u.length; j++) {
            f.set(j, 0);
        }
        for (int k = 0; k < basis.size(); k++) {
            g.set(k, 0);
        }
    }

    /** Returns whether the refinement converged. */
    boolean solve() {
        scale = 0;
        for (int j = 0; j < u.length; j++) {
            uSum.set(j, 0);
            u[j] = f.get(j);
            scale = Math.max(scale, basis.isLive(j) ? Math.abs(u[j]) : 0);
        }
        for (int k = 0; k < basis.size(); k++) {
            wSum.set(k, 0);
        }
        scale = Math.max(scale, correct());
        error = scale;
        double previous = scale;
        for (int round = 1; round < MAX_ROUNDS && error > NOISE * scale / 100; round++) {
            double change = correct();
            boolean isStuck = !(change < previous / 2);
            error = isStuck ? change : change * (change / previous);
            previous = change;
            if (isStuck) {
                break;
            }
        }
        double noise = NOISE * scale;
        for (int j = 0; j < u.length; j++) {
            double entry = basis.isLive(j) ? uSum.get(j) : f.get(j);
            u[j] = entry != u[j] && Math.abs(entry) <= noise ? 0 : entry;
        }
        for (int k = 0; k < basis.size(); k++) {
            w[k] = wSum.get(k);
        }
        return error <= 1e-20 * scale;
    }

    /** Estimates the error of an entry of u, before it was rounded. */
    double error() {
        return error + NOISE * scale;
    }

    /** Takes one round of refinement, and returns its size in the units of u. */
    private double correct() {
        int size = basis.size();
        for (int j = 0; j < u.length; j++) {
            uStep.data[j] = basis.isLive(j) ? f.get(j) : 0;
        }
        for (int k = 0; k < size; k++) {
            lift[k] = g.get(k);
        }
        basis.qr.r.solveTransposed(size, lift);
        basis.qr.split(uStep, wStep);
        basis.qr.expand(lift, uStep.data);
        for (int k = 0; k < size; k++) {
            wStep[k] -= lift[k];
        }
        double change = Math.max(Linalg.maxAbs(uStep), Rows.maxAbs(wStep, size));
        basis.qr.r.solve(size, wStep);
        for (int j = 0; j < u.length; j++) {
            uSum.add(j, uStep.data[j]);
            f.add(j, -uStep.data[j]);
        }
        for (int k = 0; k < size; k++) {
            wSum.add(k, wStep[k]);
            f.addRow(basis.vectors, basis.member(k), -wStep[k]);
            g.subtractDot(k, basis.vectors, basis.member(k), uStep.data);
        }
        return change;
    }
}
