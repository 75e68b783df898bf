package dev.orthant.formulas.graph;

import java.util.List;

/** The inner product of x with A x. Only A's symmetric part counts, and with that one product serves the gradient too. */
final class QuadraticForm {
    /** The copy of a larger dense matrix would cost more memory than the saved product is worth. */
    private static final long MAX_COPIED = 1 << 24;

    private QuadraticForm() {}

    /** Returns {@code image} with its matrix made symmetric, if it is a constant matrix times x. */
    static Node symmetrise(Node x, Node image) {
        if (!(image instanceof Factored product) || product.right() != x || x.isConstant()) {
            return image;
        }
        Node a = product.left();
        if (!a.isConstant() || !(a.isSparse() || a.size() <= MAX_COPIED)) {
            return image;
        }
        Node transposed = Transpose.of(a);
        if (transposed == a) {
            return image;
        }
        Node symmetric = Combination.of(new double[] {0.5, 0.5}, List.of(a, transposed));
        return Product.of(symmetric, x);
    }
}
