package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Product;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Provides {@link Product}. */
public final class ProductProvider implements ManifoldProvider {
    private static final Option<Map<String, Configured<Manifold>>> FACTORS =
            Option.mapOf(Option.plugin("factors", "a name and a manifold for each factor, in order", Kind.MANIFOLD));

    @Override
    public Declaration declaration() {
        return Declaration.builder("product", "Named manifolds side by side")
                .options(FACTORS)
                .example(
                        "manifold:\n  type: product\n  factors: {shift: {type: euclidean, n: 2}, axis: {type: sphere, n: 3}}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        Optional<Shape> hint = options.shapeHint();
        Map<String, Shape> parts = hint.isPresent() ? hint.get().parts() : Map.of();
        Map<String, Manifold> factors = new LinkedHashMap<>();
        for (Map.Entry<String, Configured<Manifold>> factor :
                options.get(FACTORS).entrySet()) {
            Shape part = parts.get(factor.getKey());
            factors.put(
                    factor.getKey(),
                    part == null
                            ? factor.getValue().create()
                            : factor.getValue().create(part));
        }
        return new Product(factors);
    }
}
