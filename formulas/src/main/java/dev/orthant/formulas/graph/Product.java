package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The product of two dense matrices, one of which may be read transposed. */
final class Product extends PlainNode implements Factored {
    /** A smaller sum is formed as written, since multiplying it out could only lose digits. */
    private static final int MIN_DISTRIBUTED = 256;

    private static final int MIN_TALLNESS = 8;

    private final Node left;
    private final Node right;
    private final boolean transposeLeft;
    private final boolean transposeRight;
    private final boolean implicit;

    private Product(Node left, Node right, boolean transposeLeft, boolean transposeRight) {
        super(
                left.rows,
                right.columns,
                transposeLeft ? left.inputs[0] : left,
                transposeRight ? right.inputs[0] : right);
        this.left = left;
        this.right = right;
        this.transposeLeft = transposeLeft;
        this.transposeRight = transposeRight;
        this.implicit = hasLowRank(left, right) || (left.isImplicit() && right.isImplicit());
    }

    static Node of(Node a, Node b) {
        if (a.isScalar() || b.isScalar()) {
            return Binary.times(a, b);
        }
        Node unscaled = a.unscaled();
        if (unscaled != null) {
            return a.rescale(of(unscaled, b));
        }
        unscaled = b.unscaled();
        if (unscaled != null) {
            return b.rescale(of(a, unscaled));
        }
        if (a.rows == 1 && b.columns == 1) {
            return Inner.of(a, b);
        }
        // A*(x*N) is taken as (A*x)*N, so that a cost and its derivatives share their one large product.
        if (a.isConstant() && !b.isConstant() && a.rows >= b.rows && b.rows >= MIN_TALLNESS * b.columns) {
            if (b instanceof Product inner && inner.right.rows == b.columns) {
                return of(of(a, inner.left), inner.right);
            }
            // With a sparse N, x*N is held as (N'*x')'.
            if (b instanceof Transpose
                    && b.inputs[0] instanceof SparseProduct inner
                    && inner.left().columns == b.columns) {
                return of(of(a, Transpose.of(inner.right())), Transpose.of(inner.left()));
            }
        }
        if (a.isSparse() && (a instanceof SparseConstant || b.isImplicit())) {
            return SparseProduct.of(a, b);
        }
        if (appliesUnformed(a) && !b.isImplicit()) {
            return applyUnformed(a, b);
        }
        // x'*A is taken as (A'*x)', so that it is the same node as A*x when A is symmetric.
        boolean thinOnLeft = (a.rows == 1 || a instanceof Transpose) && b.size() > a.size() && !hasLowRank(a, b);
        if (!a.isImplicit() && (b.isImplicit() ? appliesUnformed(b) : thinOnLeft)) {
            return Transpose.of(of(Transpose.of(b), Transpose.of(a)));
        }
        boolean transposeLeft = a instanceof Transpose;
        return a.graph.intern(new Product(a, b, transposeLeft, !transposeLeft && b instanceof Transpose));
    }

    private static boolean hasLowRank(Node a, Node b) {
        return (long) a.rows * b.columns > a.size() + b.size();
    }

    private static boolean appliesUnformed(Node a) {
        return a.isImplicit() && (a.size() >= MIN_DISTRIBUTED || !(a instanceof Combination || a instanceof Expand));
    }

    private static Node applyUnformed(Node a, Node b) {
        if (a instanceof Factored product) {
            return of(product.left(), of(product.right(), b));
        }
        if (a instanceof Combination sum) {
            return sum.map(term -> of(term, b));
        }
        Node entries = a.inputs[0];
        if (a instanceof Diagonal) {
            return Binary.times(entries, b);
        }
        Node distinct = entries.columns == 1 ? of(entries, Sum.to(b, 1, b.columns)) : of(entries, b);
        return Expand.of(distinct, a.rows, b.columns);
    }

    @Override
    public Node left() {
        return left;
    }

    @Override
    public Node right() {
        return right;
    }

    @Override
    boolean isImplicit() {
        return implicit && isShallow();
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        multiply(1, in, out);
    }

    @Override
    public Kernel scaledKernel(double factor) {
        return (in, out) -> multiply(factor, in, out);
    }

    private void multiply(double factor, DMatrixRMaj[] in, DMatrixRMaj out) {
        if (transposeLeft) {
            Linalg.multiplyTransA(factor, in[0], in[1], 0, out);
        } else if (transposeRight) {
            Linalg.multiplyTransB(factor, in[0], in[1], 0, out);
        } else {
            Linalg.multiply(factor, in[0], in[1], 0, out);
        }
        if (isDirectional() && Double.isNaN(Linalg.dot(out, out))) {
            mend(factor, in[0], in[1], out);
        }
    }

    /** Takes the spoilt entries of a derivative again, now with zero times anything as zero. */
    private void mend(double factor, DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj out) {
        for (int place = 0; place < rows * columns; place++) {
            if (Double.isNaN(out.data[place])) {
                int i = place / columns;
                int j = place % columns;
                double sum = 0;
                for (int k = 0; k < left.columns && !Double.isNaN(sum); k++) {
                    sum += Pairwise.chain(
                            transposeLeft ? a.get(k, i) : a.get(i, k), transposeRight ? b.get(j, k) : b.get(k, j));
                }
                out.data[place] = factor * sum;
            }
        }
    }

    @Override
    Node tangent(int input, Node change) {
        return input == 0
                ? of(transposeLeft ? Transpose.of(change) : change, right)
                : of(left, transposeRight ? Transpose.of(change) : change);
    }

    @Override
    Node adjoint(int input, Node weight) {
        if (input == 0) {
            return transposeLeft ? of(right, Transpose.of(weight)) : of(weight, Transpose.of(right));
        }
        return transposeRight ? of(Transpose.of(weight), left) : of(Transpose.of(left), weight);
    }

    @Override
    Object[] parameters() {
        return new Object[] {transposeLeft, transposeRight};
    }
}
