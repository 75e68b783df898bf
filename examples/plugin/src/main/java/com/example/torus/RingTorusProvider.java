package com.example.torus;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;

/** Gives {@link RingTorus} a name and options in problem files. */
public final class RingTorusProvider implements ManifoldProvider {
    private static final Option<Double> RING =
            Option.number("ring", "the radius of the central circle").above(0).orElse(2.0);
    private static final Option<Double> TUBE =
            Option.number("tube", "the radius of the tube").above(0).orElse(1.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("ring-torus", "The surface of a doughnut")
                .options(RING, TUBE)
                .example("manifold: {type: ring-torus, ring: 3}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        return new RingTorus(options.get(RING), options.get(TUBE));
    }
}
