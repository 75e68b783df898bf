package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;

/** The shape of a value. Unlike a point's, it may have more entries than could be stored. */
record Size(int rows, int columns) {
    static Size of(Node node) {
        return new Size(node.rows(), node.columns());
    }

    /** Checks a whole, positive number of rows or columns against the limit. */
    static int length(Graph graph, double length) {
        if (length > Graph.MAX_ENTRIES) {
            throw graph.error(show(length) + " rows or columns are above the limit of " + Graph.MAX_ENTRIES);
        }
        return (int) length;
    }

    /** Writes a number as a user would. */
    static String show(double number) {
        return isWhole(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number)
                        .replace("Infinity", "Inf")
                        .replace(".0E", "e")
                        .replace('E', 'e');
    }

    static boolean isWhole(double number) {
        return Double.isFinite(number) && number == Math.rint(number);
    }

    /** Returns the shape of an operation entry by entry, in which a single row or column is repeated. */
    Size expandWith(Graph graph, String operation, Size other) {
        if (!expands(rows, other.rows) || !expands(columns, other.columns)) {
            boolean transposeFits = expands(rows, other.columns) && expands(columns, other.rows);
            throw graph.error("'" + operation + "' cannot match " + this + " with " + other + " entry by entry"
                    + (transposeFits ? "; is a transpose missing?" : ""));
        }
        return new Size(Math.max(rows, other.rows), Math.max(columns, other.columns));
    }

    private static boolean expands(int a, int b) {
        return a == b || a == 1 || b == 1;
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
