package dev.orthant.app.config;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.app.yaml.Node;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** An operator written as a formula in x, or as a list of formulas, one for each entry. */
final class FormulaOperator implements Configured<Operator> {
    private static final Shape NUMBER = Shape.of(1, 1);

    private final List<Formula> entries;
    private final Function<String, Formula> parser;
    private final Node node;

    /** Takes the formulas as placed in the file, and a parser for the text that joins them. */
    FormulaOperator(List<Formula> entries, Function<String, Formula> parser, Node node) {
        this.entries = List.copyOf(entries);
        this.parser = parser;
        this.node = node;
    }

    /** Compiles for the size that the formulas suggest, or else for one number. */
    @Override
    public Operator create() {
        if (entries.size() > 1) {
            Operator byEntry = compile(Shape.of(entries.size(), 1));
            Shape values = byEntry.outputShape(NUMBER);
            return values.size() == entries.size() ? byEntry : compile(values);
        }
        return compile(entries.get(0).inferShape("x").orElse(NUMBER));
    }

    @Override
    public Operator create(Shape hint) {
        if (hint.size() == 1 && entries.size() > 1) {
            return create();
        }
        try {
            return compile(Shape.of(hint.rows(), hint.columns()));
        } catch (InvalidInputException refused) {
            if (hint.size() == 1) {
                // A faulty formula gives no size, and its own fault says more than a clash with one number.
                create();
            }
            throw refused;
        }
    }

    private Operator compile(Shape shape) {
        if (entries.size() > 1) {
            return stacked(shape);
        }
        Formula formula = entries.get(0);
        Operator operator = formula.operator(shape);
        boolean spreads =
                formula.freeNames().isEmpty() && operator.outputShape(shape).size() < shape.size();
        return spreads && operator.outputShape(shape).size() == 1
                ? parser.apply(bracketed(formula) + " * ones(" + shape.rows() + ", " + shape.columns() + ")")
                        .operator(shape)
                : operator;
    }

    /** Returns the text, as results show it. */
    Object shown() {
        return entries.size() == 1
                ? entries.get(0).text()
                : entries.stream().map(Formula::text).toList();
    }

    /** One formula for all entries shares their work. Compiling them singly serves only to find the line at fault. */
    private Operator stacked(Shape shape) {
        StringJoiner column = new StringJoiner("; ", "[", "]");
        entries.forEach(entry -> column.add(bracketed(entry)));
        try {
            return parser.apply(column.toString()).operator(shape);
        } catch (InvalidInputException refused) {
            for (int i = 0; i < entries.size(); i++) {
                Shape values = entries.get(i).operator(shape).outputShape(shape);
                if (values.columns() != shape.columns()) {
                    throw node.nearest(Integer.toString(i))
                            .place()
                            .blame(new InvalidInputException(
                                    "this entry of the operator is " + values + ", not a number"));
                }
            }
            throw node.place().blame(refused);
        }
    }

    private static String bracketed(Formula formula) {
        return "(" + formula.text().replace('\n', ' ') + ")";
    }
}
