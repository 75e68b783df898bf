package dev.orthant.manifolds;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Named manifolds side by side. A point packs the factors' points into one column, in order; {@link Shape#extract} takes
 * one out by name. The metric is the sum of the factors' metrics.
 *
 * <p>Laws: it offers {@link Exponential} and {@link Geodesics} if every factor does, and {@link Quotient} if any does. A
 * factor may be a product itself.
 */
public final class Product extends Factored {
    private final Map<String, Manifold> factors;

    /** Multiplies the factors in the map's order, so the map should have one. */
    public Product(Map<String, ? extends Manifold> factors) {
        super(List.copyOf(factors.values()), shapeOf(factors));
        this.factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    /** Returns the product of two manifolds; {@link #and} adds more. */
    public static Product of(String firstName, Manifold first, String secondName, Manifold second) {
        return new Product(Map.of(firstName, first)).and(secondName, second);
    }

    /** Returns the product with one more factor, at the end. */
    public Product and(String name, Manifold factor) {
        Map<String, Manifold> more = new LinkedHashMap<>(factors);
        if (more.putIfAbsent(name, factor) != null) {
            throw new InvalidInputException("factors", "two factors are named '" + name + "'");
        }
        return new Product(more);
    }

    /** Returns the factors in order. */
    public Map<String, Manifold> factors() {
        return factors;
    }

    @Override
    String nameOf(int factor) {
        return "part '" + List.copyOf(factors.keySet()).get(factor) + "'";
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Product(", ")");
        for (Map.Entry<String, Manifold> factor : factors.entrySet()) {
            text.add(factor.getKey() + ": " + factor.getValue());
        }
        return text.toString();
    }

    private static Shape shapeOf(Map<String, ? extends Manifold> factors) {
        if (factors.isEmpty()) {
            throw new InvalidInputException("factors", "a product needs at least one factor");
        }
        Map<String, Shape> parts = new LinkedHashMap<>();
        factors.forEach((name, factor) -> parts.put(name, factor.shape()));
        return Shape.packed(parts);
    }
}
