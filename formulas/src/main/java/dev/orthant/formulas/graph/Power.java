package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Each entry to one constant power. Squares of lengths are rewritten without the root, so they stay smooth at 0. */
public final class Power extends PlainNode {
    private static final int MAX_DEPTH = 4;

    private final double exponent;
    /** Marks the slopes of a root of a sum of squares. That is a length, so its kink at 0 gets the subgradient 0. */
    private final boolean flatAtZero;

    private Power(Node base, double exponent, boolean flatAtZero) {
        super(base.rows, base.columns, base);
        this.exponent = exponent;
        this.flatAtZero = flatAtZero;
    }

    public static Node of(Node base, double exponent) {
        if (exponent == 0) {
            return Constant.filled(base.graph, 1, base.rows, base.columns);
        }
        if (exponent == 1) {
            return base;
        }
        if (base.isSparse() && exponent > 0) {
            return SparseConstant.map(base, entry -> Math.pow(entry, exponent));
        }
        Node square = exponent == 2 ? smoothSquare(base, MAX_DEPTH) : null;
        return square != null ? square : base.graph.intern(new Power(base, exponent, false));
    }

    /** Returns the square of a length, or of a constant multiple of one; null for anything else. */
    private static @Nullable Node smoothSquare(Node a, int depth) {
        if (a instanceof Norm norm && norm.isEuclidean()) {
            return Inner.of(a.inputs[0], a.inputs[0]);
        }
        if (a instanceof Unary unary && unary.function() == Elementary.ABS) {
            return of(a.inputs[0], 2);
        }
        if (a instanceof Power root && root.exponent == 0.5 && isSumOfSquares(a.inputs[0], MAX_DEPTH)) {
            return a.inputs[0];
        }
        if (depth > 0 && a instanceof Combination multiple && multiple.isMultiple()) {
            Node square = smoothSquare(a.inputs[0], depth - 1);
            return square == null ? null : a.rescale(a.rescale(square));
        }
        if (depth > 0 && a instanceof Binary binary && (binary.isProduct() || binary.function() == Pairwise.DIVIDE)) {
            for (int side = 0; side < (binary.isProduct() ? 2 : 1); side++) {
                Node factor = a.inputs[1 - side];
                Node square = factor.isConstant() ? smoothSquare(a.inputs[side], depth - 1) : null;
                if (square != null) {
                    return Binary.of(binary.function(), Binary.of(binary.function(), square, factor), factor);
                }
            }
        }
        return null;
    }

    private static boolean isSumOfSquares(Node a, int depth) {
        if (a instanceof Power power) {
            return power.exponent > 0 && power.exponent % 2 == 0;
        }
        if (a instanceof Inner) {
            return a.inputs[0] == a.inputs[1];
        }
        boolean mean = a instanceof Binary quotient
                && quotient.function() == Pairwise.DIVIDE
                && a.inputs[1] instanceof Constant
                && a.inputs[1].isScalar()
                && a.graph.number(a.inputs[1]) > 0;
        if (depth > 0 && (mean || a instanceof Sum || a instanceof Reshape)) {
            return isSumOfSquares(a.inputs[0], depth - 1);
        }
        if (depth > 0 && a instanceof Combination sum) {
            for (int term = 0; term < a.inputs.length; term++) {
                if (!(sum.coefficient(term) > 0 && isSumOfSquares(a.inputs[term], depth - 1))) {
                    return false;
                }
            }
            return true;
        }
        return false;
    }

    Node withBase(Node base) {
        return flatAtZero ? graph.intern(new Power(base, exponent, true)) : of(base, exponent);
    }

    double exponent() {
        return exponent;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        double[] a = in[0].data;
        double[] result = out.data;
        int count = rows * columns;
        if (exponent == 2) {
            for (int i = 0; i < count; i++) {
                result[i] = a[i] * a[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                result[i] = flatAtZero && a[i] == 0 ? 0 : raise(a[i]);
            }
        }
    }

    private double raise(double x) {
        if (exponent == 3) {
            return x * x * x;
        }
        if (exponent == 4) {
            return (x * x) * (x * x);
        }
        if (exponent == -1) {
            return 1 / x;
        }
        if (exponent == 0.5) {
            return Math.sqrt(x);
        }
        // Adding 0 turns -0 into 0, so that the slope of a root is never minus infinity.
        return exponent == -0.5 ? 1 / Math.sqrt(x + 0.0) : Math.pow(x, exponent);
    }

    @Override
    Node tangent(int input, Node change) {
        Node base = inputs[0];
        boolean flat = flatAtZero || (exponent > 0 && exponent < 1 && isSumOfSquares(base, MAX_DEPTH));
        Node lowered = flat ? graph.intern(new Power(base, exponent - 1, true)) : of(base, exponent - 1);
        return Combination.scale(exponent, Binary.chain(change, lowered));
    }

    @Override
    Object[] parameters() {
        return new Object[] {exponent, flatAtZero};
    }
}
