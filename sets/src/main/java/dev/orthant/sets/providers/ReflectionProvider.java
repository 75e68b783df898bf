package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.Relaxation;

/** Provides {@link Relaxation#reflection}. */
public final class ReflectionProvider implements OperatorProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("reflection", "The map x -> 2 P(x) - x, which mirrors a point in its projection")
                .options(OperatorOptions.SET)
                .example(
                        "operator: {type: reflection, set: {type: hyperplane, normal: [1, 1], offset: 1}}\nstart: [3, 4]")
                .build();
    }

    @Override
    public Operator create(Options options) {
        return Relaxation.reflection(Hints.create(options, options.get(OperatorOptions.SET)));
    }
}
