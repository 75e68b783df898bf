package dev.orthant.formulas.graph;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whether a value has kinks that no power rounds off, as the square does in max(x, 0)². */
public final class KinkSearch {
    private KinkSearch() {}

    public static boolean findsKinks(Node value) {
        Set<Node> kinked = new HashSet<>();
        for (Node node : Graph.orderUpToConstants(List.of(value))) {
            if (!node.isConstant() && (isKink(node) || inherits(node, kinked))) {
                kinked.add(node);
            }
        }
        return kinked.contains(value);
    }

    private static boolean inherits(Node node, Set<Node> kinked) {
        boolean isSquare = (node instanceof Power power && power.exponent() > 1)
                || (node instanceof Inner && node.inputs[0].equals(node.inputs[1]));
        return !isSquare && !Collections.disjoint(kinked, node.inputs());
    }

    private static boolean isKink(Node node) {
        return node instanceof Extreme
                || node instanceof Norm
                || node instanceof SpectralNorm
                || (node instanceof Unary unary && unary.function() == Elementary.ABS)
                || (node instanceof Binary binary
                        && (binary.function() == Pairwise.MAX || binary.function() == Pairwise.MIN));
    }
}
