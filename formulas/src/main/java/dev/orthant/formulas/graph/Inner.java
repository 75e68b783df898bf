package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The sum of the products of matching entries. */
public final class Inner extends PlainNode {
    private final boolean chained;

    private Inner(Node a, Node b, boolean chained) {
        super(1, 1, a, b);
        this.chained = chained;
    }

    /** Takes matrices of one shape, or vectors of one length. */
    public static Node of(Node a, Node b) {
        if (a.isSparse() != b.isSparse()) {
            return a.isSparse() ? withSparse(a, b) : withSparse(b, a);
        }
        Sampling sampling = a == b ? Sampling.covering(a) : null;
        return sampling == null ? of(a, b, false) : of(sampling.of(a), sampling.of(b), false);
    }

    private static Node withSparse(Node sparse, Node other) {
        if (other instanceof Factored product && other.isImplicit()) {
            return of(product.left(), Product.of(sparse, Transpose.of(product.right())), false);
        }
        Sampling sampling = other instanceof Diagonal ? null : Sampling.covering(sparse);
        return sampling == null ? of(sparse, other, false) : of(sampling.of(sparse), sampling.of(other), false);
    }

    /** Returns the inner product in which, as in {@link Pairwise#CHAIN}, zero times anything is zero. */
    static Node chain(Node a, Node b) {
        return of(a, b, true);
    }

    private static Node of(Node a, Node b, boolean chained) {
        if (a.isScalar() || (a.isSparse() && b.isSparse())) {
            return Sum.all(Binary.of(chained && a.isScalar() ? Pairwise.CHAIN : Pairwise.TIMES, a, b));
        }
        if (a.isVector() && (a.columns > 1 || b.columns > 1)) {
            return of(Reshape.of(a, (int) a.size(), 1), Reshape.of(b, (int) b.size(), 1), chained);
        }
        if (a instanceof Transpose && b instanceof Transpose) {
            return of(a.inputs[0], b.inputs[0], chained);
        }
        if (a instanceof Diagonal || b instanceof Diagonal) {
            return of(Diagonal.extract(a), Diagonal.extract(b), chained);
        }
        Node first = chained ? a : QuadraticForm.symmetrise(b, a);
        Node second = chained ? b : QuadraticForm.symmetrise(a, b);
        return a.graph.intern(
                first.id <= second.id ? new Inner(first, second, chained) : new Inner(second, first, chained));
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        double sum = Linalg.dot(in[0], in[1]);
        if (chained && Double.isNaN(sum)) {
            sum = 0;
            for (int i = 0; i < in[0].getNumElements(); i++) {
                sum += Pairwise.CHAIN.apply(in[0].data[i], in[1].data[i]);
            }
        }
        out.data[0] = sum;
    }

    @Override
    Node tangent(int input, Node change) {
        return chain(change, inputs[1 - input]);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Binary.chain(weight, inputs[1 - input]);
    }

    @Override
    Object[] parameters() {
        return new Object[] {chained};
    }
}
