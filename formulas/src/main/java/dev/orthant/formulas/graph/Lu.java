package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The factors P A = L U of a square matrix, with one more row for the swaps. They are a plain value, where EJML's would be
 * an object with a workspace, so threads can share those of a constant and solve with A or A' from the same ones.
 */
final class Lu extends PlainNode {
    private Lu(Node a) {
        super(a.rows + 1, a.rows, a);
    }

    static Node of(Node a) {
        a.graph.requireFactorisable(a);
        return a.graph.intern(new Lu(a));
    }

    static double pivot(DMatrixRMaj factors, int k) {
        return factors.data[k * (factors.numCols + 1)];
    }

    /** Returns the row that step k swapped with row k. */
    static int swapped(DMatrixRMaj factors, int k) {
        return (int) factors.data[factors.numCols * factors.numCols + k];
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        int n = columns;
        double[] lu = out.data;
        System.arraycopy(in[0].data, 0, lu, 0, n * n);
        if (!Double.isFinite(Linalg.maxAbs(in[0]))) {
            Arrays.fill(lu, 0, n * n, Double.NaN);
        }
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                best = Math.abs(lu[i * n + k]) > Math.abs(lu[best * n + k]) ? i : best;
            }
            lu[n * n + k] = best;
            Rows.swap(out, k, best);
            for (int i = k + 1; i < n; i++) {
                if (lu[i * n + k] != 0) {
                    lu[i * n + k] /= lu[k * n + k];
                    Rows.subtract(out, i, lu[i * n + k], k, k + 1);
                }
            }
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }
}
