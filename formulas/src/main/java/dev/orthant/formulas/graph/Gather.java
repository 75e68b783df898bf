package dev.orthant.formulas.graph;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Some entries of a matrix. Indices count from 0 here. */
public final class Gather extends PlainNode {
    private final Positions positions;

    private Gather(Node a, Positions positions, int rows, int columns) {
        super(rows, columns, a);
        this.positions = positions;
    }

    /** Returns every index of a dimension. */
    public static int[] all(int extent) {
        int[] indices = new int[extent];
        for (int i = 0; i < extent; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** Returns the entries where some rows meet some columns. */
    public static Node grid(Node a, int[] rows, int[] columns) {
        if (a.isSparse() && (long) rows.length * columns.length > 1) {
            return SparseConstant.select(a, rows, columns);
        }
        if (a.isSparse()) {
            return Constant.of(a.graph, a.sparse().get(rows[0], columns[0]));
        }
        a.graph.requireFormable(a);
        return of(a, Positions.grid(a.graph, rows, columns, a.columns), rows.length, columns.length);
    }

    /** Fills a shape, row by row, with the entries at these places, which are counted down the columns. */
    public static Node linear(Node a, long[] places, int rows, int columns) {
        if (a.isSparse()) {
            DMatrixRMaj picked = new DMatrixRMaj(rows, columns);
            for (int k = 0; k < places.length; k++) {
                picked.data[k] = a.sparse().get((int) (places[k] % a.rows), (int) (places[k] / a.rows));
            }
            return Constant.of(a.graph, picked);
        }
        a.graph.requireFormable(a);
        int[] list = new int[places.length];
        for (int k = 0; k < list.length; k++) {
            list[k] = (int) (places[k] % a.rows * a.columns + places[k] / a.rows);
        }
        return of(a, Positions.of(list), rows, columns);
    }

    /** Returns the matrix that lies row by row from an offset. */
    static Node stretch(Node a, int offset, int rows, int columns) {
        return of(a, Positions.stretch(offset, rows * columns), rows, columns);
    }

    static Node of(Node a, Positions positions, int rows, int columns) {
        return positions.isAllOf(a)
                ? Reshape.of(a, rows, columns)
                : a.graph.intern(new Gather(a, positions, rows, columns));
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        positions.gather(in[0].data, out.data);
    }

    @Override
    Node tangent(int input, Node change) {
        return of(change, positions, rows, columns);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Assemble.of(List.of(weight), List.of(positions), inputs[0].rows, inputs[0].columns);
    }

    @Override
    Object[] parameters() {
        return new Object[] {positions};
    }
}
