package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.MovedSet;

/** Provides {@link MovedSet#scaling}. */
public final class ScalingProvider implements SetProvider {
    private static final Option<Configured<ConvexSet>> SET = Option.plugin("set", "the set to scale", Kind.SET);
    private static final Option<Double> FACTOR = Option.number("factor", "what each member is multiplied by; not 0");

    @Override
    public Declaration declaration() {
        return Declaration.builder("scaling", "Another set, stretched from the origin or mirrored in it")
                .options(SET, FACTOR)
                .example("point: [1, -3]\nset: {type: scaling, set: simplex, factor: -2}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return MovedSet.scaling(Hints.create(options, options.get(SET)), options.get(FACTOR));
    }
}
