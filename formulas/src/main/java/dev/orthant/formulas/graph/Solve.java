package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** The solution of A X = B, or of A' X = B, for a square A. It is NaN if A is singular. */
public final class Solve extends PlainNode {
    private static final int MATRIX = 0;
    private static final int FACTORS = 1;
    private static final int RIGHT_SIDE = 2;

    private final boolean transposed;

    private Solve(Node a, Node b, boolean transposed) {
        super(b.rows, b.columns, a, Lu.of(a), b);
        this.transposed = transposed;
    }

    /** Solves with a square matrix, or in the least-squares sense with a tall one. */
    public static Node of(Node a, Node b) {
        if (a.rows > a.columns) {
            return Product.of(PseudoInverse.of(a), b);
        }
        Node diagonal = a.isScalar() ? a : Diagonal.entriesIfDiagonal(a);
        if (diagonal != null) {
            return Binary.divide(b, diagonal);
        }
        return a instanceof Transpose ? of(a.inputs[0], b, true) : of(a, b, false);
    }

    public static Node inverse(Node a) {
        Node diagonal = a.isScalar() ? a : Diagonal.entriesIfDiagonal(a);
        return diagonal != null
                ? Diagonal.of(Power.of(diagonal, -1))
                : of(a, SparseConstant.identity(a.graph, a.rows, a.rows));
    }

    private static Node of(Node a, Node b, boolean transposed) {
        return a.graph.intern(new Solve(a, b, transposed));
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        DMatrixRMaj factors = in[FACTORS];
        for (int k = 0; k < rows; k++) {
            if (Lu.pivot(factors, k) == 0) {
                out.fill(Double.NaN);
                return;
            }
        }
        System.arraycopy(in[RIGHT_SIDE].data, 0, out.data, 0, rows * columns);
        if (transposed) {
            solveTransposed(factors, out);
        } else {
            solve(factors, out);
        }
    }

    private void solve(DMatrixRMaj factors, DMatrixRMaj b) {
        for (int i = 0; i < rows; i++) {
            Rows.swap(b, i, Lu.swapped(factors, i));
            Rows.subtractRows(b, i, factors, 0, i);
        }
        Rows.solveUpper(factors, b);
    }

    private void solveTransposed(DMatrixRMaj factors, DMatrixRMaj b) {
        for (int k = 0; k < rows; k++) {
            Rows.divide(b, k, Lu.pivot(factors, k));
            Rows.subtractFromRows(b, k, factors, k + 1, rows);
        }
        for (int k = rows - 1; k >= 0; k--) {
            Rows.subtractFromRows(b, k, factors, 0, k);
            Rows.swap(b, k, Lu.swapped(factors, k));
        }
    }

    @Override
    Node tangent(int input, Node change) {
        if (input == RIGHT_SIDE) {
            return of(inputs[MATRIX], change, transposed);
        }
        Node moved = Product.of(transposed ? Transpose.of(change) : change, this);
        return Combination.scale(-1, of(inputs[MATRIX], moved, transposed));
    }

    @Override
    Node adjoint(int input, Node weight) {
        return input == RIGHT_SIDE ? of(inputs[MATRIX], weight, !transposed) : super.adjoint(input, weight);
    }

    @Override
    Object[] parameters() {
        return new Object[] {transposed};
    }
}
