package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The largest or smallest entry of each column, of each row, or of all. */
public final class Extreme extends PlainNode {
    private final Pairwise choice;

    private Extreme(Pairwise choice, Node a, int rows, int columns) {
        super(rows, columns, a);
        this.choice = choice;
    }

    /** Applies {@link Pairwise#MAX} or {@link Pairwise#MIN} along each dimension in which the wanted shape has length 1. */
    public static Node to(Pairwise choice, Node a, int rows, int columns) {
        if (a.isSparse() && (a.rows != rows || a.columns != columns)) {
            return columns > 1
                    ? Transpose.of(to(choice, Transpose.of(a), columns, 1))
                    : to(choice, ofSparseRows(choice, a), rows, 1);
        }
        return a.rows == rows && a.columns == columns ? a : a.graph.intern(new Extreme(choice, a, rows, columns));
    }

    private static Node ofSparseRows(Pairwise choice, Node a) {
        SparseMatrix matrix = a.sparse();
        a.graph.reserve(a.rows, 1);
        DMatrixRMaj extremes = new DMatrixRMaj(a.rows, 1);
        for (int i = 0; i < a.rows; i++) {
            int from = matrix.rowStarts()[i];
            int to = matrix.rowStarts()[i + 1];
            extremes.data[i] = to - from < a.columns ? 0 : matrix.values()[from];
            for (int k = from; k < to; k++) {
                extremes.data[i] = choice.apply(extremes.data[i], matrix.values()[k]);
            }
        }
        return Constant.of(a.graph, extremes);
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        DMatrixRMaj a = in[0];
        Arrays.fill(
                out.data,
                0,
                rows * columns,
                choice == Pairwise.MAX ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        for (int i = 0; i < a.numRows; i++) {
            for (int j = 0; j < a.numCols; j++) {
                int to = (rows == 1 ? 0 : i) + (columns == 1 ? 0 : j);
                out.data[to] = choice.apply(out.data[to], a.data[i * a.numCols + j]);
            }
        }
    }

    /** Entries that tie share the derivative equally. */
    @Override
    Node tangent(int input, Node change) {
        Node ties = Binary.of(Pairwise.TIE, inputs[0], this);
        Node shares = Binary.divide(ties, Sum.to(ties, rows, columns));
        return Sum.to(Binary.chain(change, shares), rows, columns);
    }

    @Override
    Object[] parameters() {
        return new Object[] {choice};
    }
}
