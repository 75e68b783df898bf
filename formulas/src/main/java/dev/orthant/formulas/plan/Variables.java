package dev.orthant.formulas.plan;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.Spelling;
import dev.orthant.formulas.graph.Argument;
import dev.orthant.formulas.graph.Assemble;
import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.Derivatives;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The named parts of a point as nodes of a graph, and derivatives with respect to them. */
public final class Variables {
    final Graph graph;
    final Shape shape;
    final Argument point;
    final Argument direction;
    private final Map<String, Node> byName = new LinkedHashMap<>();
    private final List<Node> parts = new ArrayList<>();
    private final List<Node> directions = new ArrayList<>();

    public Variables(Graph graph, Shape shape) {
        this.graph = graph;
        this.shape = shape;
        this.point = Argument.point(graph);
        this.direction = Argument.direction(graph);
        Map<String, Shape> shapes = shape.parts().isEmpty() ? Map.of("x", shape) : shape.parts();
        int offset = 0;
        for (Map.Entry<String, Shape> named : shapes.entrySet()) {
            Shape size = named.getValue();
            Node part = point.part(offset, size.rows(), size.columns());
            byName.put(named.getKey(), part);
            parts.add(part);
            directions.add(direction.part(offset, size.rows(), size.columns()));
            offset += size.size();
        }
    }

    public Map<String, Node> byName() {
        return Collections.unmodifiableMap(byName);
    }

    /** Returns the gradient of a number with respect to one variable. */
    public Node gradient(Node value, String variable) {
        int index = parts.indexOf(byName.get(variable));
        if (index < 0) {
            throw new InvalidInputException(
                    "there is no variable '" + variable + "'; " + Spelling.advice(variable, byName.keySet()));
        }
        List<Node> chosen = List.of(directions.get(index));
        Node tangent = Derivatives.tangent(value, List.of(parts.get(index)), chosen);
        return Derivatives.adjoint(tangent, Constant.of(graph, 1), chosen).get(0);
    }

    /** Returns the first-order change of a value along the direction. */
    Node tangent(Node value) {
        return Derivatives.tangent(value, parts, directions);
    }

    /** Applies the transpose of a tangent to a weight; the result is laid out as the point is. */
    Node adjoint(Node tangent, Node weight) {
        return Assemble.packed(Derivatives.adjoint(tangent, weight, directions));
    }
}
