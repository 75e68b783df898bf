package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The p-norm of all the entries, for a finite p other than 1, computed without overflow or underflow on the way. */
public final class Norm extends PlainNode {
    private final double p;

    private Norm(Node a, double p) {
        super(1, 1, a);
        this.p = p;
    }

    /** Returns the p-norm of the entries, for any p above 0 up to infinity. */
    public static Node ofEntries(Node a, double p) {
        Sampling sampling = Sampling.covering(a);
        if (sampling != null) {
            return ofEntries(sampling.of(a), p);
        }
        if (p == 1 || a.isScalar()) {
            return Sum.all(Unary.of(Elementary.ABS, a));
        }
        if (p == Double.POSITIVE_INFINITY) {
            return Extreme.to(Pairwise.MAX, Unary.of(Elementary.ABS, a), 1, 1);
        }
        return a.graph.intern(new Norm(a, p));
    }

    /** Returns the operator norm of a matrix for p = 1, 2 or infinity. */
    public static Node ofOperator(Node a, double p) {
        if (p == 2) {
            return SpectralNorm.of(a);
        }
        Node sums = Sum.to(Unary.of(Elementary.ABS, a), p == 1 ? 1 : a.rows, p == 1 ? a.columns : 1);
        return Extreme.to(Pairwise.MAX, sums, 1, 1);
    }

    boolean isEuclidean() {
        return p == 2;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        out.data[0] = isEuclidean() ? Linalg.norm(in[0]) : scaledNorm(in[0]);
    }

    private double scaledNorm(DMatrixRMaj a) {
        double largest = Linalg.maxAbs(a);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (int i = 0; i < a.getNumElements(); i++) {
            sum += Math.pow(Math.abs(a.data[i]) / largest, p);
        }
        return largest * Math.pow(sum, 1 / p);
    }

    @Override
    Node tangent(int input, Node change) {
        Node unit = Binary.ratio(inputs[0], this);
        if (isEuclidean()) {
            return Inner.chain(change, unit);
        }
        Node magnitudes = Power.of(Unary.of(Elementary.ABS, unit), p - 1);
        return Inner.chain(change, Binary.chain(Unary.of(Elementary.SIGN, unit), magnitudes));
    }

    @Override
    Object[] parameters() {
        return new Object[] {p};
    }
}
