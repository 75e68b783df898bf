package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Matrices L and R, with det(L) det(R) = 1, that make L A R diagonal. Complete pivoting keeps them well conditioned whatever
 * the rank of A. The value stacks L, R' and the diagonal.
 */
final class Diagonalisation extends Node {
    private Diagonalisation(Node a) {
        super(2 * a.rows + 1, a.rows, a);
    }

    static Diagonalisation of(Node a) {
        return (Diagonalisation) a.graph.intern(new Diagonalisation(a));
    }

    Node left() {
        return Gather.stretch(this, 0, columns, columns);
    }

    Node right() {
        return Transpose.of(Gather.stretch(this, columns * columns, columns, columns));
    }

    Node pivots() {
        return Gather.stretch(this, 2 * columns * columns, columns, 1);
    }

    @Override
    public Kernel kernel() {
        DMatrixRMaj work = new DMatrixRMaj(columns, columns);
        return (in, out) -> {
            work.setTo(in[0]);
            if (Double.isFinite(Linalg.maxAbs(work))) {
                eliminate(work, out);
            } else {
                out.fill(Double.NaN);
            }
        };
    }

    private void eliminate(DMatrixRMaj a, DMatrixRMaj out) {
        int n = columns;
        out.zero();
        for (int k = 0; k < n; k++) {
            out.set(k, k, 1);
            out.set(n + k, k, 1);
        }
        boolean negated = false;
        for (int k = 0; k < n; k++) {
            negated ^= movePivot(a, k, out);
            double pivot = a.get(k, k);
            out.set(2 * n, k, pivot);
            for (int i = k + 1; pivot != 0 && i < n; i++) {
                Rows.subtract(out, n + i, a.get(k, i) / pivot, n + k, 0);
                Rows.subtract(out, i, a.get(i, k) / pivot, k, 0);
                Rows.subtract(a, i, a.get(i, k) / pivot, k, k + 1);
            }
        }
        if (negated) {
            Rows.divide(out, 0, -1);
            out.set(2 * n, 0, -out.get(2 * n, 0));
        }
    }

    /** Swaps the largest remaining entry to (k, k), and tells whether that changed the determinant's sign. */
    private boolean movePivot(DMatrixRMaj a, int k, DMatrixRMaj out) {
        int n = columns;
        int best = k * n + k;
        for (int i = k; i < n; i++) {
            for (int place = i * n + k; place < (i + 1) * n; place++) {
                best = Math.abs(a.data[place]) > Math.abs(a.data[best]) ? place : best;
            }
        }
        int row = best / n;
        int column = best % n;
        Rows.swap(a, k, row);
        Rows.swap(out, k, row);
        for (int i = k; i < n; i++) {
            double entry = a.get(i, k);
            a.set(i, k, a.get(i, column));
            a.set(i, column, entry);
        }
        Rows.swap(out, n + k, n + column);
        return (row != k) != (column != k);
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }
}
