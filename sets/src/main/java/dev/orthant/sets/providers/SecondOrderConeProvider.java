package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.SecondOrderCone;

/** Provides {@link SecondOrderCone}. */
public final class SecondOrderConeProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("second-order-cone", "Points with norm(x(2:end)) <= x(1)")
                .example("point: [1, 3, 4]\nset: second-order-cone")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new SecondOrderCone();
    }
}
