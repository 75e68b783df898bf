package dev.orthant.sets.providers;

import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.ProjectionOperator;

/** Provides {@link ProjectionOperator}. */
public final class ProjectionOperatorProvider implements OperatorProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("projection", "The map to the nearest member of a set")
                .options(OperatorOptions.SET)
                .example("operator: {type: projection, set: {type: ball, radius: 1}}\nstart: [3, 4]")
                .build();
    }

    @Override
    public Operator create(Options options) {
        return new ProjectionOperator(Hints.create(options, options.get(OperatorOptions.SET)));
    }
}
