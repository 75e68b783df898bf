package dev.orthant.manifolds;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/**
 * Named manifolds side by side. A point packs the factors' points into one column, in order; {@link Shape#extract} takes
 * one out by name. The metric is the sum of the factors' metrics.
 *
 * <p>Laws: it offers {@link Exponential} and {@link Geodesics} if every factor does, and {@link Quotient} if any does. A
 * factor may be a product itself.
 */
public final class Product implements Manifold {
    private final Map<String, Manifold> factors;
    private final Shape shape;
    private final List<Object> capabilities;

    /** Multiplies the factors in the map's order, so the map should have one. */
    public Product(Map<String, ? extends Manifold> factors) {
        if (factors.isEmpty()) {
            throw new InvalidInputException("factors", "a product needs at least one factor");
        }
        this.factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
        Map<String, Shape> parts = new LinkedHashMap<>();
        for (Map.Entry<String, Manifold> factor : this.factors.entrySet()) {
            parts.put(factor.getKey(), factor.getValue().shape());
        }
        this.shape = Shape.packed(parts);
        this.capabilities = ProductCapabilities.of(this.factors, shape);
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
    public Shape shape() {
        return shape;
    }

    @Override
    public int dimension() {
        int dimension = 0;
        for (Manifold factor : factors.values()) {
            dimension += factor.dimension();
        }
        return dimension;
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new ProductSpace(this, x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        Points.requireShape(this, y);
        int offset = 0;
        for (Map.Entry<String, Manifold> factor : factors.entrySet()) {
            DMatrixRMaj part = factor.getValue().shape().zeros();
            System.arraycopy(y.data, offset, part.data, 0, part.data.length);
            try {
                factor.getValue().nearest(part, part);
            } catch (InvalidInputException e) {
                throw new InvalidInputException("in its part '" + factor.getKey() + "', " + e.getMessage());
            }
            offset = append(part, out, offset);
        }
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        int offset = 0;
        for (Manifold factor : factors.values()) {
            DMatrixRMaj part = factor.shape().zeros();
            factor.random(random, part);
            offset = append(part, out, offset);
        }
    }

    /** Returns the retraction that steps each factor by its own default. */
    @Override
    public Retraction retraction() {
        List<Retraction> defaults = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        for (Manifold factor : factors.values()) {
            Retraction retraction = factor.retraction();
            defaults.add(retraction);
            names.add(retraction.name());
        }
        return new ProductRetraction(String.join("+", names), defaults);
    }

    /** Applies the retraction to each factor that takes it and the default to the others; empty if none takes it. */
    @Override
    public Optional<Retraction> adopt(Retraction retraction) {
        if (retraction instanceof ProductRetraction && retraction.supports(this)) {
            return Optional.of(retraction);
        }
        List<Retraction> chosen = new ArrayList<>();
        boolean taken = false;
        for (Manifold factor : factors.values()) {
            Optional<Retraction> adopted = factor.adopt(retraction);
            taken |= adopted.isPresent();
            chosen.add(adopted.isPresent() ? adopted.get() : factor.retraction());
        }
        return taken ? Optional.of(new ProductRetraction(retraction.name(), chosen)) : Manifold.super.adopt(retraction);
    }

    @Override
    public double diameter() {
        double diameter = 0;
        for (Manifold factor : factors.values()) {
            diameter = Math.hypot(diameter, factor.diameter());
        }
        return diameter;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        for (Object capability : capabilities) {
            if (!type.isInstance(this) && type.isInstance(capability)) {
                return Optional.of(type.cast(capability));
            }
        }
        return Manifold.super.as(type);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Product(", ")");
        for (Map.Entry<String, Manifold> factor : factors.entrySet()) {
            text.add(factor.getKey() + ": " + factor.getValue());
        }
        return text.toString();
    }

    private static int append(DMatrixRMaj part, DMatrixRMaj packed, int offset) {
        System.arraycopy(part.data, 0, packed.data, offset, part.data.length);
        return offset + part.data.length;
    }
}
