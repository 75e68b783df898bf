package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A sparse matrix times another matrix. The sparse one is a parameter, not an input, so no plan makes it dense. */
final class SparseProduct extends PlainNode implements Factored {
    private final Node left;
    private final SparseMatrix matrix;
    private @Nullable SparseMatrix formed;

    private SparseProduct(Node left, Node right) {
        super(left.rows, right.columns, right);
        this.left = left;
        this.matrix = left.sparse();
    }

    static Node of(Node sparse, Node b) {
        Graph graph = sparse.graph;
        Node left = sparse instanceof SparseConstant ? sparse : SparseConstant.of(graph, sparse.sparse());
        Node product = new SparseProduct(left, b);
        return b.isSparse() && !product.isShallow()
                ? SparseConstant.of(graph, product.sparse())
                : graph.intern(product);
    }

    @Override
    public Node left() {
        return left;
    }

    @Override
    public Node right() {
        return inputs[0];
    }

    @Override
    public boolean isSparse() {
        return inputs[0].isSparse();
    }

    @Override
    SparseMatrix sparse() {
        if (formed == null) {
            formed = Entries.multiply(graph, matrix, inputs[0].sparse());
        }
        return formed;
    }

    @Override
    boolean isImplicit() {
        return isShallow() && inputs[0].isImplicit();
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        Linalg.multiply(matrix, in[0], out);
    }

    @Override
    public Kernel scaledKernel(double factor) {
        return (in, out) -> Linalg.multiply(factor, matrix, in[0], 0, out, 0, out);
    }

    @Override
    Node tangent(int input, Node change) {
        return Product.of(left, change);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Product.of(Transpose.of(left), weight);
    }

    @Override
    Object[] parameters() {
        return new Object[] {left};
    }
}
