package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Gather;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.Reshape;
import dev.orthant.formulas.graph.Transpose;
import dev.orthant.formulas.syntax.Expr;
import java.util.List;

/** The entries that a name's indices pick. Indices count from 1, and a single one counts down the columns. */
final class Indexing {
    private final Translator translator;
    private final Graph graph;
    private final Expr.Call call;
    private final Node matrix;

    Indexing(Translator translator, Expr.Call call, Node matrix) {
        this.translator = translator;
        this.graph = translator.graph;
        this.call = call;
        this.matrix = matrix;
    }

    Node select() {
        List<Expr> indices = call.children();
        if (indices.size() == 1) {
            return indices.get(0) instanceof Expr.Colon ? stackedColumns() : linear(indices.get(0));
        }
        if (indices.size() != 2) {
            throw graph.error(call.name() + " takes one index or two, not " + indices.size() + hiddenFunction());
        }
        int[] rows = along(indices.get(0), matrix.rows(), "row");
        int[] columns = along(indices.get(1), matrix.columns(), "column");
        graph.moveTo(call.at());
        return Gather.grid(matrix, rows, columns);
    }

    private Node stackedColumns() {
        graph.requireFormable(matrix);
        return Reshape.of(Transpose.of(matrix), (int) matrix.size(), 1);
    }

    private Node linear(Expr expr) {
        Node index = translator.index(expr, matrix.size());
        long[] places = places(index, matrix.size(), "entry");
        if (!matrix.isVector() || matrix.isScalar() || !index.isVector()) {
            return Gather.linear(matrix, places, index.rows(), index.columns());
        }
        // Part of a vector lies as the vector does, whichever way the index lies.
        return matrix.rows() == 1
                ? Gather.linear(matrix, places, 1, places.length)
                : Gather.linear(matrix, places, places.length, 1);
    }

    private int[] along(Expr expr, int extent, String unit) {
        if (expr instanceof Expr.Colon) {
            return Gather.all(extent);
        }
        // A matrix of indices is read down its columns.
        long[] places = places(Transpose.of(translator.index(expr, extent)), extent, unit);
        int[] list = new int[places.length];
        for (int k = 0; k < list.length; k++) {
            list[k] = (int) places[k];
        }
        return list;
    }

    /** Returns an index's entries row by row, counted from 0. */
    private long[] places(Node index, long extent, String unit) {
        if (!index.isConstant()) {
            throw graph.error("an index cannot depend on a variable" + otherReading());
        }
        double[] values = graph.value(index).data;
        for (int k = 0; k < index.size(); k++) {
            requireInside(values[k], extent, unit);
        }
        graph.reserve(index.rows(), index.columns());
        long[] places = new long[(int) index.size()];
        for (int k = 0; k < places.length; k++) {
            places[k] = (long) values[k] - 1;
        }
        return places;
    }

    private void requireInside(double index, long extent, String unit) {
        String name = call.name();
        if (!Size.isWhole(index)) {
            throw graph.error("an index must be a whole number, not " + Size.show(index) + otherReading());
        }
        if (index < 1) {
            throw graph.error("indices count from 1, so there is no " + unit + " " + Size.show(index)
                    + ": the first entry is " + name + "(1) and the last " + name + "(end)");
        }
        if (index > (double) extent) {
            throw graph.error(name + " is " + matrix.shape() + ", so it has no " + unit + " " + Size.show(index));
        }
    }

    private String otherReading() {
        return Functions.NAMES.contains(call.name())
                ? hiddenFunction()
                : "; for a product write " + call.name() + "*(...)";
    }

    private String hiddenFunction() {
        return Functions.NAMES.contains(call.name())
                ? "; data or a variable named " + call.name() + " hides the function"
                : "";
    }
}
