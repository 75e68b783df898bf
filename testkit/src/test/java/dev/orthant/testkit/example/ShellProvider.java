package dev.orthant.testkit.example;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;

public final class ShellProvider implements ManifoldProvider {
    static final Option<Integer> N =
            Option.integer("n", "the number of entries").atLeast(1).optional();
    static final Option<Double> RADIUS =
            Option.number("radius", "the length of a point").above(0).orElse(1.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("shell", "Vectors of a given length")
                .options(N, RADIUS)
                .example("manifold: {type: shell, n: 3, radius: 2}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        int n = options.find(N)
                .or(() -> options.shapeHint().map(Shape::size))
                .orElseThrow(() -> new InvalidInputException("n", "give n, or a start that shows it"));
        return new Shell(n, options.get(RADIUS));
    }
}
