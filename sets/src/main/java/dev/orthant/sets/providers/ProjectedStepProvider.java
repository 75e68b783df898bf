package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.ProjectedStep;

/** Provides {@link ProjectedStep}. */
public final class ProjectedStepProvider implements OperatorProvider {
    private static final Option<Configured<Operator>> OPERATOR = Option.plugin("operator", "F", Kind.OPERATOR);
    private static final Option<Double> STEP =
            Option.number("step", "the factor of F").above(0).orElse(1.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("projected-step", "The map x -> P(x - step F(x)), whose fixed points solve a VI")
                .options(OperatorOptions.SET, OPERATOR, STEP)
                .assumes("It is averaged if F is nu-cocoercive and step is below 2 nu; otherwise it may expand.")
                .example("""
                        operator:
                          type: projected-step
                          set: nonnegative
                          operator: {type: affine, matrix: [[2, 1], [1, 2]], offset: [-4, 1]}
                          step: 0.5
                        start: [0, 0]""")
                .build();
    }

    @Override
    public Operator create(Options options) {
        ConvexSet set = Hints.create(options, options.get(OperatorOptions.SET));
        Configured<Operator> given = options.get(OPERATOR);
        Operator operator = set.shape().map(given::create).orElseGet(() -> Hints.create(options, given));
        return OperatorOptions.fitted(options, new ProjectedStep(set, operator, options.get(STEP)));
    }
}
