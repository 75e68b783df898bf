package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** The determinant, or its logarithm, which is NaN where the determinant is negative. */
public final class Determinant extends PlainNode {
    private final boolean logarithm;

    private Determinant(Node a, boolean logarithm) {
        super(1, 1, a, Lu.of(a));
        this.logarithm = logarithm;
    }

    public static Node of(Node a) {
        return a.isScalar() ? a : a.graph.intern(new Determinant(a, false));
    }

    public static Node logOf(Node a) {
        return a.isScalar() ? Unary.of(Elementary.LOG, a) : a.graph.intern(new Determinant(a, true));
    }

    boolean isLogarithm() {
        return logarithm;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        DMatrixRMaj factors = in[1];
        // The product is kept as fraction × 2^exponent, since it may leave the range of doubles and come back.
        double fraction = 1;
        int exponent = 0;
        for (int k = 0; k < factors.numCols; k++) {
            fraction *= Lu.swapped(factors, k) == k ? Lu.pivot(factors, k) : -Lu.pivot(factors, k);
            int shift = Math.getExponent(fraction);
            fraction = Math.scalb(fraction, -shift);
            exponent += shift;
        }
        double determinant = Math.scalb(fraction, exponent);
        if (!logarithm) {
            out.data[0] = determinant + 0.0;
        } else if (Math.abs(exponent) < Double.MAX_EXPONENT) {
            out.data[0] = Math.log(determinant);
        } else {
            out.data[0] = Math.log(fraction) + exponent * Math.log(2);
        }
    }

    @Override
    Node tangent(int input, Node change) {
        if (!logarithm) {
            return Inner.chain(change, Cofactors.of(inputs[0]));
        }
        Node slope = Inner.chain(change, Transpose.of(Solve.inverse(inputs[0])));
        return Binary.chain(slope, Unary.of(Elementary.DEFINED, this));
    }

    @Override
    Object[] parameters() {
        return new Object[] {logarithm};
    }
}
