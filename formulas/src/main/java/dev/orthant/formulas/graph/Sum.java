package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** The sums down the columns, along the rows, or of everything. */
public final class Sum extends PlainNode {
    private Sum(Node a, int rows, int columns) {
        super(rows, columns, a);
    }

    public static Node all(Node a) {
        return to(a, 1, 1);
    }

    /** Sums along each dimension in which the wanted shape has length 1. */
    public static Node to(Node a, int rows, int columns) {
        if (a.rows == rows && a.columns == columns) {
            return a;
        }
        if (a.isImplicit() && (a instanceof Factored || a instanceof Diagonal || a.isSparse())) {
            return columns == 1
                    ? to(Product.of(a, Constant.filled(a.graph, 1, a.columns, 1)), rows, 1)
                    : Product.of(Constant.filled(a.graph, 1, 1, a.rows), a);
        }
        Sampling sampling = Sampling.covering(a);
        if (sampling != null) {
            return sampling.sums(a, rows, columns);
        }
        if (a instanceof Sum) {
            return to(a.inputs[0], rows, columns);
        }
        if (rows == 1 && columns == 1) {
            if (a instanceof Power power && power.exponent() == 2) {
                return Inner.of(a.inputs[0], a.inputs[0]);
            }
            if (a instanceof Binary product && product.isProduct() && a.inputs[0].hasShapeOf(a.inputs[1])) {
                return product.function() == Pairwise.CHAIN
                        ? Inner.chain(a.inputs[0], a.inputs[1])
                        : Inner.of(a.inputs[0], a.inputs[1]);
            }
        }
        return a.graph.intern(new Sum(a, rows, columns));
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        double[] a = in[0].data;
        int count = in[0].getNumElements();
        if (columns == 1) {
            int length = count / rows;
            for (int i = 0; i < rows; i++) {
                double sum = 0;
                for (int k = i * length; k < (i + 1) * length; k++) {
                    sum += a[k];
                }
                out.data[i] = sum;
            }
        } else {
            System.arraycopy(a, 0, out.data, 0, columns);
            for (int start = columns; start < count; start += columns) {
                for (int j = 0; j < columns; j++) {
                    out.data[j] += a[start + j];
                }
            }
        }
    }

    @Override
    Node tangent(int input, Node change) {
        return to(change, rows, columns);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Expand.of(weight, inputs[0].rows, inputs[0].columns);
    }
}
