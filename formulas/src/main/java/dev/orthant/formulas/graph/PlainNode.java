package dev.orthant.formulas.graph;

/** A node that needs no workspace, and so can be its own kernel in every evaluation. */
abstract class PlainNode extends Node implements Kernel {
    PlainNode(int rows, int columns, Node... inputs) {
        super(rows, columns, inputs);
    }

    PlainNode(Graph graph, int ownDependencies, int rows, int columns) {
        super(graph, ownDependencies, rows, columns);
    }

    @Override
    public final Kernel kernel() {
        return this;
    }
}
