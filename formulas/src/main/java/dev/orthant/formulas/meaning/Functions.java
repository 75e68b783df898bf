package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.Determinant;
import dev.orthant.formulas.graph.Diagonal;
import dev.orthant.formulas.graph.Elementary;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.Pairwise;
import dev.orthant.formulas.graph.Power;
import dev.orthant.formulas.graph.ProductChain;
import dev.orthant.formulas.graph.Solve;
import dev.orthant.formulas.graph.SparseConstant;
import dev.orthant.formulas.graph.Unary;
import java.util.List;
import java.util.Locale;

/** The functions of the language. */
final class Functions {
    static final List<String> NAMES = List.of(
            "abs", "acos", "asin", "atan", "atan2", "cos", "det", "diag", "dot", "exp", "eye", "inv", "log", "logdet",
            "max", "mean", "min", "norm", "ones", "sin", "sqrt", "sum", "tan", "tanh", "trace", "zeros");

    private Functions() {}

    static Node apply(Arguments call) {
        return switch (call.function()) {
            case "sum" -> Reductions.sum(call);
            case "mean" -> Reductions.mean(call);
            case "dot" -> Reductions.dot(call);
            case "norm" -> Reductions.norm(call);
            case "max" -> Reductions.extreme(call, Pairwise.MAX);
            case "min" -> Reductions.extreme(call, Pairwise.MIN);
            case "trace" -> ProductChain.trace(call.onlySquare());
            case "det" -> Determinant.of(call.onlySquare());
            case "logdet" -> Determinant.logOf(call.onlySquare());
            case "inv" -> Solve.inverse(call.onlySquare());
            case "diag" -> diagonal(call);
            case "eye", "ones", "zeros" -> filled(call);
            case "sqrt" -> Power.of(call.only(), 0.5);
            case "atan2" -> angle(call);
            default -> Unary.of(Elementary.valueOf(call.function().toUpperCase(Locale.ROOT)), call.only());
        };
    }

    private static Node angle(Arguments call) {
        call.expect(2, 2, "f(y, x)");
        return Arithmetic.byEntry(call.graph, Pairwise.ATAN2, "atan2", call.value(0), call.value(1));
    }

    private static Node diagonal(Arguments call) {
        call.expect(1, 2, "f(X), or f(X, k) for the k-th diagonal above the main one");
        Node a = call.value(0);
        double offset = call.count() == 1 ? 0 : call.fixed(1, "the number of a diagonal");
        if (!Size.isWhole(offset)) {
            throw call.error(1, "the number of a diagonal must be whole, not " + Size.show(offset));
        }
        if (a.isVector()) {
            Size.length(call.graph, (double) a.size() + Math.abs(offset));
            return Diagonal.of(a, (int) offset);
        }
        if (offset >= a.columns() || -offset >= a.rows()) {
            throw call.error(1, "a " + a.shape() + " matrix has no diagonal " + Size.show(offset));
        }
        return Diagonal.extract(a, (int) offset);
    }

    private static Node filled(Arguments call) {
        call.expect(1, 2, "f(n) for a square matrix, or f(rows, columns)");
        Graph graph = call.graph;
        Node first = call.value(0);
        boolean pair = call.count() == 1 && first.isConstant() && first.rows() == 1 && first.columns() == 2;
        int last = call.count() - 1;
        int rows = length(call, 0, pair ? graph.value(first).get(0) : call.fixed(0, "a size"));
        int columns = length(call, last, pair ? graph.value(first).get(1) : call.fixed(last, "a size"));
        return switch (call.function()) {
            case "eye" -> SparseConstant.identity(graph, rows, columns);
            case "ones" -> Constant.filled(graph, 1, rows, columns);
            default -> SparseConstant.zeros(graph, rows, columns);
        };
    }

    private static int length(Arguments call, int position, double length) {
        if (!Size.isWhole(length) || length < 1) {
            throw call.error(position, "a size must be a whole number from 1 on, not " + Size.show(length));
        }
        return Size.length(call.graph, length);
    }
}
