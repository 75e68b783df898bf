package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The gradient of the determinant. It divides by nothing that can vanish, so it holds at singular matrices too. */
final class Cofactors extends MatrixFunction {
    private final Diagonalisation reduced;

    private Cofactors(Node a, Diagonalisation reduced) {
        super(a, restore(reduced, Diagonal.of(Minors.of(reduced.pivots(), false))));
        this.reduced = reduced;
    }

    static Node of(Node a) {
        return a.graph.intern(new Cofactors(a, Diagonalisation.of(a)));
    }

    /** Takes cofactors in the coordinates where the matrix is diagonal back to the original ones. */
    private static Node restore(Diagonalisation reduced, Node cofactors) {
        return Product.of(Transpose.of(reduced.left()), Product.of(cofactors, Transpose.of(reduced.right())));
    }

    @Override
    Node tangent(int input, Node change) {
        Node moved = Product.of(reduced.left(), Product.of(change, reduced.right()));
        Node minors = Minors.of(reduced.pivots(), true);
        Node onDiagonal = Diagonal.of(Product.of(minors, Diagonal.extract(moved)));
        return restore(reduced, Combination.minus(onDiagonal, Binary.chain(minors, Transpose.of(moved))));
    }

    /** The products of a column's entries without entry i, or without two different entries i and j. */
    private static final class Minors extends PlainNode {
        private Minors(Node pivots, int columns) {
            super(pivots.rows, columns, pivots);
        }

        static Node of(Node pivots, boolean pairs) {
            return pivots.graph.intern(new Minors(pivots, pairs ? pivots.rows : 1));
        }

        @Override
        public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
            for (int j = 0; j < columns; j++) {
                int omitted = columns == 1 ? -1 : j;
                double before = 1;
                for (int i = 0; i < rows; i++) {
                    out.data[i * columns + j] = before;
                    before *= i == omitted ? 1 : in[0].data[i];
                }
                double after = 1;
                for (int i = rows - 1; i >= 0; i--) {
                    out.data[i * columns + j] = i == omitted ? 0 : out.data[i * columns + j] * after;
                    after *= i == omitted ? 1 : in[0].data[i];
                }
            }
        }

        @Override
        @Nullable
        Node tangent(int input, Node change) {
            return null;
        }
    }
}
