package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Resolvent;

/** Provides {@link Resolvent}. */
public final class ResolventProvider implements OperatorProvider {
    private static final Option<Configured<ConvexSet>> SET = Option.plugin(
                    "set", "the set to project on; by default the whole space", Kind.SET)
            .optional();
    private static final Option<Configured<Operator>> OPERATOR = Option.plugin("operator", "F", Kind.OPERATOR);
    private static final Option<Double> STEP = Option.number(
                    "step", "the factor of F; a larger one gets nearer to the solutions, at more work")
            .above(0)
            .orElse(1.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("resolvent", "The map x -> z = P(x - step F(z)), whose fixed points solve a VI")
                .options(SET, OPERATOR, STEP)
                .assumes("F is monotone and continuous. The map is then firmly nonexpansive for any step.")
                .example("""
                        operator:
                          type: resolvent
                          set: nonnegative
                          operator: {type: affine, matrix: [[0, 1], [-1, 0]], offset: [-1, 2]}
                        start: [0, 0]""")
                .build();
    }

    @Override
    public Operator create(Options options) {
        ConvexSet set =
                options.find(SET).map(given -> Hints.create(options, given)).orElse(ConvexSet.space());
        Configured<Operator> given = options.get(OPERATOR);
        Operator operator = set.shape().map(given::create).orElseGet(() -> Hints.create(options, given));
        return OperatorOptions.fitted(options, new Resolvent(set, operator, options.get(STEP)));
    }
}
