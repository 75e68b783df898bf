package dev.orthant.formulas.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A matrix of zeros with pieces added at fixed places: square brackets, and the derivative of indexing. */
public final class Assemble extends PlainNode {
    private final Positions[] positions;

    private Assemble(Node[] pieces, Positions[] positions, int rows, int columns) {
        super(rows, columns, pieces);
        this.positions = positions;
    }

    /** Joins rows of blocks into a matrix of the given shape. */
    public static Node blocks(List<List<Node>> blockRows, int rows, int columns) {
        List<Node> pieces = new ArrayList<>();
        for (List<Node> row : blockRows) {
            pieces.addAll(row);
        }
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Entries sparse = sparseEntries(pieces, rows, columns);
        if (sparse == null) {
            pieces.get(0).graph.requireFormable(rows, columns);
        }
        List<Positions> places = new ArrayList<>();
        int top = 0;
        for (List<Node> row : blockRows) {
            int left = 0;
            for (Node block : row) {
                if (sparse != null) {
                    sparse.addBlock(top, left, 1, block);
                } else {
                    places.add(Positions.block(block, top * columns + left, columns));
                }
                left += block.columns;
            }
            top += row.get(0).rows;
        }
        return sparse != null ? sparse.node() : of(pieces, places, rows, columns);
    }

    /** Returns room for the entries if the pieces are constants and some are sparse. */
    private static @Nullable Entries sparseEntries(List<Node> pieces, int rows, int columns) {
        boolean sparse = false;
        for (Node piece : pieces) {
            if (!piece.isConstant()) {
                return null;
            }
            sparse |= piece.isSparse();
        }
        long count = 0;
        for (Node piece : pieces) {
            count += Entries.count(piece);
        }
        return sparse ? new Entries(pieces.get(0).graph, rows, columns, count) : null;
    }

    /** Lays matrices one after another in a column, each row by row. */
    public static Node packed(List<Node> pieces) {
        List<Positions> places = new ArrayList<>();
        int offset = 0;
        for (Node piece : pieces) {
            places.add(Positions.stretch(offset, (int) piece.size()));
            offset += (int) piece.size();
        }
        return of(pieces, places, offset, 1);
    }

    /** Returns the sum of assemblies of one shape as one, which clears its matrix once instead of once a piece. */
    static Node merge(List<Assemble> assemblies) {
        List<Node> pieces = new ArrayList<>();
        List<Positions> places = new ArrayList<>();
        for (Assemble assembly : assemblies) {
            Collections.addAll(pieces, assembly.inputs);
            Collections.addAll(places, assembly.positions);
        }
        return of(pieces, places, assemblies.get(0).rows, assemblies.get(0).columns);
    }

    static Node of(List<Node> pieces, List<Positions> places, int rows, int columns) {
        Node whole = new Assemble(pieces.toArray(new Node[0]), places.toArray(new Positions[0]), rows, columns);
        boolean samePiece = pieces.size() == 1 && places.get(0).isAllOf(whole);
        return samePiece ? Reshape.of(pieces.get(0), rows, columns) : whole.graph.intern(whole);
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        Arrays.fill(out.data, 0, rows * columns, 0);
        for (int piece = 0; piece < in.length; piece++) {
            positions[piece].addTo(in[piece].data, out.data);
        }
    }

    @Override
    Node tangent(int input, Node change) {
        return of(List.of(change), List.of(positions[input]), rows, columns);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Gather.of(weight, positions[input], inputs[input].rows, inputs[input].columns);
    }

    @Override
    Object[] parameters() {
        return positions;
    }
}
