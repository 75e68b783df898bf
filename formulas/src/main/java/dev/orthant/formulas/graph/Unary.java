package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** An elementary function of each entry. */
public final class Unary extends PlainNode {
    private final Elementary function;

    private Unary(Elementary function, Node a) {
        super(a.rows, a.columns, a);
        this.function = function;
    }

    public static Node of(Elementary function, Node a) {
        if (a.isSparse() && function.apply(0) == 0) {
            return SparseConstant.map(a, function::apply);
        }
        // A determinant leaves the range of doubles long before its logarithm does.
        if (function == Elementary.LOG && a instanceof Determinant determinant && !determinant.isLogarithm()) {
            return Determinant.logOf(a.inputs[0]);
        }
        return a.graph.intern(new Unary(function, a));
    }

    Elementary function() {
        return function;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        double[] a = in[0].data;
        for (int i = 0, n = rows * columns; i < n; i++) {
            out.data[i] = function.apply(a[i]);
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        Node slope = slope(inputs[0]);
        return slope == null ? null : Binary.chain(change, slope);
    }

    private @Nullable Node slope(Node x) {
        return switch (function) {
            case ABS -> of(Elementary.SIGN, x);
            case EXP -> this;
            case LOG -> of(Elementary.LOG_SLOPE, x);
            case SIN -> of(Elementary.COS, x);
            case COS -> Combination.scale(-1, of(Elementary.SIN, x));
            case TAN -> onePlusSquare(this);
            case ASIN -> arcsineSlope(x);
            case ACOS -> Combination.scale(-1, arcsineSlope(x));
            case ATAN -> Power.of(onePlusSquare(x), -1);
            case TANH -> of(Elementary.SECH_SQUARED, x);
            case LOG_SLOPE -> Combination.scale(-1, Power.of(this, 2));
            case SECH_SQUARED -> Combination.scale(-2, Binary.times(this, of(Elementary.TANH, x)));
            case SIGN, DEFINED -> null;
        };
    }

    private Node onePlusSquare(Node x) {
        return Combination.plus(Constant.of(graph, 1), Power.of(x, 2));
    }

    private Node arcsineSlope(Node x) {
        Node one = Constant.of(graph, 1);
        return Power.of(Binary.times(Combination.minus(one, x), Combination.plus(one, x)), -0.5);
    }

    @Override
    Object[] parameters() {
        return new Object[] {function};
    }
}
