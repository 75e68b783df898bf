package dev.orthant.formulas.graph;

/** The largest singular value. */
final class SpectralNorm extends MatrixFunction {
    private SpectralNorm(Node a) {
        super(a, Svd.of(a).largest());
    }

    static Node of(Node a) {
        Node diagonal = Diagonal.entriesIfDiagonal(a);
        return diagonal != null
                ? Norm.ofEntries(diagonal, Double.POSITIVE_INFINITY)
                : a.graph.intern(new SpectralNorm(a));
    }

    @Override
    Node tangent(int input, Node change) {
        return Inner.chain(change, graph.intern(new Gradient(inputs[0], Svd.of(inputs[0]))));
    }

    /** The outer product u v' of the first singular vectors; 0 at the zero matrix. */
    private static final class Gradient extends MatrixFunction {
        private final Svd svd;

        Gradient(Node a, Svd svd) {
            super(a, outer(first(svd.left()), first(svd.right())));
            this.svd = svd;
        }

        private static Node first(Node vectors) {
            return Gather.grid(vectors, Gather.all(vectors.rows), new int[] {0});
        }

        private static Node outer(Node u, Node v) {
            return Product.of(u, Transpose.of(v));
        }

        @Override
        Node tangent(int input, Node change) {
            Node u = first(svd.left());
            Node v = first(svd.right());
            Node pushed = Product.of(change, v);
            Node pulled = Product.of(Transpose.of(change), u);
            Node alongLeft = Product.of(Transpose.of(svd.left()), pushed);
            Node alongRight = Product.of(Transpose.of(svd.right()), pulled);
            return Combination.plus(
                    outer(turn(svd.left(), pushed, alongLeft, alongRight), v),
                    outer(u, turn(svd.right(), pulled, alongRight, alongLeft)));
        }

        /** Returns the change of a basis's first vector. Values that tie with the largest are left out. */
        private Node turn(Node basis, Node image, Node own, Node opposite) {
            Node relative = Binary.ratio(svd.values(), svd.largest());
            Node gaps = Combination.minus(Constant.of(graph, 1), Power.of(relative, 2));
            Node inside = Binary.ratio(Combination.plus(own, Binary.times(relative, opposite)), gaps);
            return Binary.ratio(
                    Combination.plus(Product.of(basis, Combination.minus(inside, own)), image), svd.largest());
        }
    }
}
