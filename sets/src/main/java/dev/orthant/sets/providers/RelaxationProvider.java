package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.Relaxation;

/** Provides {@link Relaxation}. */
public final class RelaxationProvider implements OperatorProvider {
    private static final Option<Configured<Operator>> OPERATOR = Option.plugin("operator", "T", Kind.OPERATOR);
    private static final Option<Double> FACTOR =
            Option.number("factor", "the share of the way to T(x)").above(0).orElse(0.5);

    @Override
    public Declaration declaration() {
        return Declaration.builder("relaxation", "The map x -> x + factor (T(x) - x), which has the fixed points of T")
                .options(OPERATOR, FACTOR)
                .example("""
                        operator:
                          type: relaxation
                          operator: {type: affine, matrix: [[0, -1], [1, 0]], offset: [2, 0]}
                          factor: 0.5
                        start: [0, 0]""")
                .build();
    }

    @Override
    public Operator create(Options options) {
        Operator operator = Hints.create(options, options.get(OPERATOR));
        return OperatorOptions.fitted(options, new Relaxation(operator, options.get(FACTOR)));
    }
}
