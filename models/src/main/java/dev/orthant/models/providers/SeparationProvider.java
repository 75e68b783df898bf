package dev.orthant.models.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.models.Separation;
import java.util.List;

/** Provides {@link Separation}. */
public final class SeparationProvider implements ProblemProvider {
    private static final Option<Configured<ConvexSet>> FIRST =
            Option.plugin("first", "the set from which the normal points away", Kind.SET);
    private static final Option<Configured<ConvexSet>> SECOND =
            Option.plugin("second", "the set towards which the normal points", Kind.SET);

    @Override
    public Declaration declaration() {
        return Declaration.builder("separation", "The hyperplane that separates two convex sets by the widest margin")
                .options(FIRST, SECOND)
                .assumes("The sets have a nearest pair, as they do if one is bounded or both are polyhedral.")
                .example(
                        "problem: separation\nfirst: {type: ball, radius: 1}\nsecond: {type: box, lower: [3, 4], upper: 9}")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Configured<ConvexSet> first = options.get(FIRST);
        Configured<ConvexSet> second = options.get(SECOND);
        Shape shape = SetSizes.require("first", options.shapeHint(), List.of(first, second));
        return Separation.of(first.create(shape), second.create(shape), shape);
    }
}
