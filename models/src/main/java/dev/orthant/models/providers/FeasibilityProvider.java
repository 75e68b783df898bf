package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Feasibility;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import java.util.List;

/** Provides {@link Feasibility}. */
public final class FeasibilityProvider implements ProblemProvider {
    private static final Option<List<Configured<ConvexSet>>> SETS =
            Option.listOf(Option.plugin("sets", "the sets that x must lie in", Kind.SET));

    @Override
    public Declaration declaration() {
        return Declaration.builder("feasibility", "A point that lies in all of several convex sets")
                .options(SETS)
                .example("""
                        problem: feasibility
                        sets:
                          - {type: ball, radius: 2}
                          - {type: halfspace, normal: [-1, -1], offset: -2}""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        List<Configured<ConvexSet>> sets = options.get(SETS);
        if (sets.isEmpty()) {
            throw new InvalidInputException("sets", "sets names no set");
        }
        Shape shape = SetSizes.require("sets", options.shapeHint(), sets);
        return Feasibility.of(sets.stream().map(set -> set.create(shape)).toList(), shape);
    }
}
