package dev.orthant.formulas.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A run of matrix products. Scalars are set aside, and the matrices are multiplied in the cheapest order. */
public final class ProductChain {
    private static final int MAX_OPENED = 16;
    private static final int MAX_UNROLLED_POWER = 8;

    private final List<Node> factors = new ArrayList<>();
    private final List<UnaryOperator<Node>> scalings = new ArrayList<>();
    private int opened;

    public ProductChain(Node first) {
        factors.add(first);
    }

    /** Returns a power of a square matrix. */
    public static Node power(Node a, int exponent) {
        if (exponent == 0) {
            return SparseConstant.identity(a.graph, a.rows, a.rows);
        }
        if (exponent == 1) {
            return a;
        }
        if (exponent % 2 == 1 || (exponent <= MAX_UNROLLED_POWER && a.isSparse())) {
            return Product.of(a, power(a, exponent - 1));
        }
        Node root = power(a, exponent / 2);
        return Product.of(root, root);
    }

    /** Returns the trace of a square matrix; if that is a product, without forming it. */
    public static Node trace(Node a) {
        if (a instanceof Combination sum && !sum.isMultiple() && holdsProduct(sum)) {
            return sum.map(ProductChain::traceOfTerm);
        }
        return traceOfTerm(a);
    }

    private static boolean holdsProduct(Combination sum) {
        for (Node term : sum.inputs) {
            if (term instanceof Factored || term.isImplicit()) {
                return true;
            }
        }
        return false;
    }

    private static Node traceOfTerm(Node a) {
        if (a.isScalar()) {
            return a;
        }
        ProductChain chain = new ProductChain(a);
        List<Node> matrices = chain.open();
        return chain.scale(
                matrices.size() == 1 ? Sum.all(Diagonal.extract(matrices.get(0))) : ProductOrder.trace(matrices));
    }

    public int rows() {
        return factors.get(0).rows;
    }

    public int columns() {
        return factors.get(factors.size() - 1).columns;
    }

    public boolean isScalar() {
        return rows() == 1 && columns() == 1;
    }

    public void times(Node factor) {
        if (factor.isScalar()) {
            scalings.add(value -> Binary.times(value, factor));
            return;
        }
        if (isScalar()) {
            Node scalar = finish();
            scalings.add(value -> Binary.times(scalar, value));
        }
        factors.add(factor);
    }

    public void over(Node scalar) {
        scalings.add(value -> Binary.divide(value, scalar));
    }

    /** Returns the product, and leaves this chain empty. */
    public Node finish() {
        Node product = scale(factors.size() == 1 ? factors.get(0) : ProductOrder.product(open()));
        factors.clear();
        scalings.clear();
        return product;
    }

    private Node scale(Node value) {
        Node scaled = value;
        for (UnaryOperator<Node> scaling : scalings) {
            scaled = scaling.apply(scaled);
        }
        return scaled;
    }

    /** Returns the factors, with products in brackets opened up. */
    private List<Node> open() {
        List<Node> matrices = new ArrayList<>();
        for (Node factor : factors) {
            open(factor, false, matrices);
        }
        return matrices;
    }

    private void open(Node a, boolean transposed, List<Node> matrices) {
        Node unscaled = a.unscaled();
        if (unscaled != null) {
            scalings.add(a::rescale);
            open(unscaled, transposed, matrices);
        } else if (a instanceof Transpose || (a instanceof Reshape && a.isVector() && a.inputs[0].isVector())) {
            open(a.inputs[0], !transposed, matrices);
        } else if (a instanceof Factored product && opened++ < MAX_OPENED) {
            open(transposed ? product.right() : product.left(), transposed, matrices);
            open(transposed ? product.left() : product.right(), transposed, matrices);
        } else {
            matrices.add(transposed ? Transpose.of(a) : a);
        }
    }
}
