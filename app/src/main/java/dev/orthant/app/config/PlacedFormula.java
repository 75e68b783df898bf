package dev.orthant.app.config;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.app.yaml.Node;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrix;

/**
 * A formula as it stands in a file: its errors name its line, whichever plugin compiles it and whenever.
 *
 * @param singleNumbers variables that the file shows to have one entry, although a formula such as {@code sum(abs(x -
 *     [1; 2; 9]))} suggests more; a shape hint cannot tell them from a number that spreads
 */
record PlacedFormula(Formula formula, Node node, Set<String> singleNumbers) implements Formula {
    @Override
    public String text() {
        return formula.text();
    }

    @Override
    public Set<String> freeNames() {
        return formula.freeNames();
    }

    @Override
    public Formula with(String name, DMatrix value) {
        return new PlacedFormula(node.blaming(() -> formula.with(name, value)), node, singleNumbers);
    }

    @Override
    public Optional<Shape> inferShape(String variable) {
        return singleNumbers.contains(variable)
                ? Optional.of(Shape.of(1, 1))
                : node.blaming(() -> formula.inferShape(variable));
    }

    @Override
    public Objective objective(Shape variables) {
        return node.blaming(() -> formula.objective(variables));
    }

    @Override
    public Operator operator(Shape variables) {
        return node.blaming(() -> formula.operator(variables));
    }

    @Override
    public Operator gradient(String variable, Shape variables) {
        return node.blaming(() -> formula.gradient(variable, variables));
    }
}
