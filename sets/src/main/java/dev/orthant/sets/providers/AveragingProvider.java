package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.Averaging;
import java.util.List;

/** Provides {@link Averaging}. */
public final class AveragingProvider implements OperatorProvider {
    private static final Option<List<Configured<Operator>>> OPERATORS =
            Option.listOf(Option.plugin("operators", "the operators whose values are averaged", Kind.OPERATOR));
    private static final Option<List<Double>> WEIGHTS = Option.listOf(Option.number(
                            "weights", "one for each operator, of which only the ratios matter; equal if left out")
                    .above(0))
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("averaging", "The weighted mean of operators")
                .options(OPERATORS, WEIGHTS)
                .example("""
                        operator:
                          type: averaging
                          operators:
                            - {type: projection, set: {type: ball, center: [4, 0], radius: 1}}
                            - {type: projection, set: {type: ball, radius: 1}}
                          weights: [3, 1]
                        start: [0, 4]""")
                .build();
    }

    @Override
    public Operator create(Options options) {
        List<Operator> operators = options.get(OPERATORS).stream()
                .map(given -> Hints.create(options, given))
                .toList();
        Averaging mean = options.find(WEIGHTS)
                .map(weights -> new Averaging(
                        operators,
                        weights.stream().mapToDouble(Double::doubleValue).toArray()))
                .orElseGet(() -> new Averaging(operators));
        return OperatorOptions.fitted(options, mean);
    }
}
