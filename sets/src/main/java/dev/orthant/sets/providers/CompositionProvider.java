package dev.orthant.sets.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.Composition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Provides {@link Composition}. */
public final class CompositionProvider implements OperatorProvider {
    private static final Option<List<Configured<Operator>>> OPERATORS = Option.listOf(
            Option.plugin("operators", "the operators, in the order in which they are applied", Kind.OPERATOR));

    @Override
    public Declaration declaration() {
        return Declaration.builder("composition", "Operators applied one after another")
                .options(OPERATORS)
                .example("""
                        operator:
                          type: composition
                          operators:
                            - {type: projection, set: {type: ball, center: [3, 0], radius: 1}}
                            - {type: projection, set: {type: ball, radius: 1}}
                        start: [0, 4]""")
                .build();
    }

    @Override
    public Operator create(Options options) {
        List<Operator> operators = new ArrayList<>();
        Optional<Shape> shape = options.shapeHint();
        for (Configured<Operator> given : options.get(OPERATORS)) {
            Operator operator = shape.map(given::create).orElseGet(given::create);
            operators.add(operator);
            shape = shape.map(operator::outputShape);
        }
        return new Composition(operators);
    }
}
