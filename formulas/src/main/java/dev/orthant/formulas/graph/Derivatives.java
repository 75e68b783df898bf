package dev.orthant.formulas.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the graphs of derivatives. The tangent of a value is linear in the direction, and reverse mode is the transpose of
 * that linear graph, so a nonlinear operation needs just one rule.
 */
public final class Derivatives {
    private Derivatives() {}

    /** Returns the first-order change of a value when each variable changes by the direction at the same position. */
    public static Node tangent(Node value, List<Node> variables, List<Node> directions) {
        Map<Node, Node> changes = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            changes.put(variables.get(i), directions.get(i));
        }
        for (Node node : Graph.orderUpToConstants(List.of(value))) {
            node.graph.moveTo(node.at);
            List<Node> terms = new ArrayList<>();
            for (int input = 0; input < node.inputs.length; input++) {
                Node change = changes.get(node.inputs[input]);
                Node term = change == null ? null : node.tangent(input, change);
                if (term != null) {
                    terms.add(Expand.of(term, node.rows, node.columns));
                }
            }
            if (!terms.isEmpty()) {
                changes.put(node, sum(terms));
            }
        }
        Node change = changes.get(value);
        return change == null ? zero(value) : change;
    }

    /** Applies the transpose of a {@link #tangent} to a weight, and returns the result for each direction. */
    public static List<Node> adjoint(Node tangent, Node weight, List<Node> directions) {
        Map<Node, List<Node>> weights = new HashMap<>();
        weights.put(tangent, List.of(weight));
        List<Node> order = Graph.orderUpToConstants(List.of(tangent));
        for (int i = order.size() - 1; i >= 0; i--) {
            Node node = order.get(i);
            List<Node> terms = weights.get(node);
            if (terms == null || !node.isDirectional() || node.inputs[0] instanceof Argument) {
                continue;
            }
            node.graph.moveTo(node.at);
            Node total = sum(terms);
            for (int input = 0; input < node.inputs.length; input++) {
                if (node.inputs[input].isDirectional()) {
                    weights.computeIfAbsent(node.inputs[input], unused -> new ArrayList<>())
                            .add(node.adjoint(input, total));
                }
            }
        }
        List<Node> results = new ArrayList<>();
        for (Node direction : directions) {
            List<Node> terms = weights.get(direction);
            results.add(terms == null ? zero(direction) : sum(terms));
        }
        return results;
    }

    /** Adds terms of one shape. Multiples of one node become one term, and so do all pieces of indexed matrices. */
    private static Node sum(List<Node> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        Map<Node, Double> collected = new LinkedHashMap<>();
        List<Assemble> pieces = new ArrayList<>();
        for (Node term : terms) {
            if (term instanceof Assemble piece && piece.inputs.length == 1) {
                pieces.add(piece);
            } else if (term instanceof Combination multiple && multiple.isMultiple()) {
                collected.put(term.inputs[0], collected.getOrDefault(term.inputs[0], 0.0) + multiple.coefficient(0));
            } else {
                collected.put(term, collected.getOrDefault(term, 0.0) + 1);
            }
        }
        if (!pieces.isEmpty()) {
            Node merged = Assemble.merge(pieces);
            collected.put(merged, collected.getOrDefault(merged, 0.0) + 1);
        }
        double[] coefficients = new double[collected.size()];
        int next = 0;
        for (double coefficient : collected.values()) {
            coefficients[next++] = coefficient;
        }
        return Combination.of(coefficients, new ArrayList<>(collected.keySet()));
    }

    private static Node zero(Node like) {
        return Constant.filled(like.graph, 0, like.rows, like.columns);
    }
}
