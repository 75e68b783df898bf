package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A function of two operands, entry by entry, with rows and columns expanded as needed. */
public final class Binary extends PlainNode {
    private final Pairwise function;

    private Binary(Pairwise function, Node a, Node b) {
        super(Math.max(a.rows, b.rows), Math.max(a.columns, b.columns), a, b);
        this.function = function;
    }

    public static Node times(Node a, Node b) {
        return of(Pairwise.TIMES, a, b);
    }

    public static Node divide(Node a, Node b) {
        return of(Pairwise.DIVIDE, a, b);
    }

    static Node chain(Node a, Node b) {
        return of(Pairwise.CHAIN, a, b);
    }

    static Node ratio(Node a, Node b) {
        return of(Pairwise.RATIO, a, b);
    }

    public static Node of(Pairwise function, Node a, Node b) {
        if (expandsNeedlessly(a, b)) {
            return of(function, a.inputs[0], b);
        }
        if (expandsNeedlessly(b, a)) {
            return of(function, a, b.inputs[0]);
        }
        if (function == Pairwise.POWER && b.isScalar() && b.isConstant()) {
            return Power.of(a, a.graph.number(b));
        }
        boolean product = function == Pairwise.TIMES || function == Pairwise.CHAIN;
        Node simpler = simplify(function, product, a, b);
        if (simpler == null && product) {
            simpler = simplify(function, true, b, a);
        }
        if (simpler != null) {
            return simpler;
        }
        return a.graph.intern(product && b.id < a.id ? new Binary(function, b, a) : new Binary(function, a, b));
    }

    private static boolean expandsNeedlessly(Node a, Node other) {
        return a instanceof Expand
                && Math.max(a.inputs[0].rows, other.rows) >= a.rows
                && Math.max(a.inputs[0].columns, other.columns) >= a.columns;
    }

    private static @Nullable Node simplify(Pairwise function, boolean product, Node a, Node b) {
        if (product && a.isScalar() && a.isConstant()) {
            double factor = a.graph.number(a);
            if (function == Pairwise.TIMES || (factor != 0 && Double.isFinite(factor))) {
                return Combination.scale(factor, b);
            }
        }
        if (function == Pairwise.TIMES && a == b) {
            return Power.of(a, 2);
        }
        // 2 * norm(v) * norm(v) is a square too.
        if (function == Pairwise.TIMES && a instanceof Combination && a.unscaled() == b) {
            return a.rescale(Power.of(b, 2));
        }
        // Constant factors move outwards in derivatives, where equal terms can then be added up.
        if (function == Pairwise.CHAIN && a instanceof Combination multiple && a.unscaled() != null) {
            double factor = multiple.coefficient(0);
            if (factor != 0 && Double.isFinite(factor)) {
                return a.rescale(chain(a.inputs[0], b));
            }
        }
        return a.isSparse() && b.isConstant() ? SparseConstant.combine(function, a, b) : null;
    }

    Pairwise function() {
        return function;
    }

    boolean isProduct() {
        return function == Pairwise.TIMES || function == Pairwise.CHAIN;
    }

    @Override
    @Nullable
    Node unscaled() {
        if (isScalar() || !isShallow()) {
            return null;
        }
        if (inputs[1].isScalar() && (isProduct() || function == Pairwise.DIVIDE)) {
            return inputs[0];
        }
        return inputs[0].isScalar() && isProduct() ? inputs[1] : null;
    }

    @Override
    Node rescale(Node other) {
        return of(function, other, inputs[1].isScalar() ? inputs[1] : inputs[0]);
    }

    @Override
    boolean isImplicit() {
        Node unscaled = unscaled();
        return unscaled != null && unscaled.isImplicit();
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        DMatrixRMaj a = in[0];
        DMatrixRMaj b = in[1];
        int size = rows * columns;
        int aSize = a.getNumElements();
        int bSize = b.getNumElements();
        if (size == 1) {
            out.data[0] = function.apply(a.data[0], b.data[0]);
        } else if ((aSize == size || aSize == 1) && (bSize == size || bSize == 1)) {
            run(a.data, 0, aSize == 1 ? 0 : 1, b.data, 0, bSize == 1 ? 0 : 1, out.data, 0, size);
        } else {
            for (int i = 0; i < rows; i++) {
                int aStart = a.numRows == 1 ? 0 : i * a.numCols;
                int bStart = b.numRows == 1 ? 0 : i * b.numCols;
                run(
                        a.data,
                        aStart,
                        a.numCols == 1 ? 0 : 1,
                        b.data,
                        bStart,
                        b.numCols == 1 ? 0 : 1,
                        out.data,
                        i * columns,
                        columns);
            }
        }
    }

    private void run(
            double[] a, int aStart, int aStep, double[] b, int bStart, int bStep, double[] out, int start, int count) {
        // The two products get loops of their own, since they make up most of any derivative.
        if (function == Pairwise.TIMES) {
            for (int k = 0; k < count; k++) {
                out[start + k] = a[aStart + k * aStep] * b[bStart + k * bStep];
            }
        } else if (function == Pairwise.CHAIN) {
            for (int k = 0; k < count; k++) {
                out[start + k] = Pairwise.chain(a[aStart + k * aStep], b[bStart + k * bStep]);
            }
        } else {
            for (int k = 0; k < count; k++) {
                out[start + k] = function.apply(a[aStart + k * aStep], b[bStart + k * bStep]);
            }
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        Node own = inputs[input];
        Node other = inputs[1 - input];
        return switch (function) {
            case TIMES, CHAIN -> chain(change, other);
            case DIVIDE -> chain(change, input == 0 ? Power.of(other, -1) : Combination.scale(-1, divide(this, own)));
            case RATIO -> ratio(input == 0 ? change : Combination.scale(-1, chain(change, this)), inputs[1]);
            case POWER -> chain(change, input == 0 ? slopeInBase() : chain(this, Unary.of(Elementary.LOG, other)));
            case ATAN2 -> {
                Node squares = Combination.plus(Power.of(inputs[0], 2), Power.of(inputs[1], 2));
                yield Combination.scale(input == 0 ? 1 : -1, chain(change, ratio(other, squares)));
            }
            // Sharing a tie equally keeps smooth sums of kinked pieces right, such as max(x, 0) + min(x, 0) at 0.
            case MAX -> chain(change, of(Pairwise.SHARE, own, other));
            case MIN -> chain(change, of(Pairwise.SHARE, other, own));
            case SHARE, TIE -> null;
        };
    }

    private Node slopeInBase() {
        Node lowered = Combination.minus(inputs[1], Constant.of(graph, 1));
        return chain(inputs[1], of(Pairwise.POWER, inputs[0], lowered));
    }

    @Override
    Node adjoint(int input, Node weight) {
        Node full;
        if (isProduct()) {
            full = chain(weight, inputs[1 - input]);
        } else if (input == 0 && (function == Pairwise.DIVIDE || function == Pairwise.RATIO)) {
            full = of(function, weight, inputs[1]);
        } else {
            return super.adjoint(input, weight);
        }
        return Sum.to(full, inputs[input].rows, inputs[input].columns);
    }

    @Override
    Object[] parameters() {
        return new Object[] {function};
    }
}
