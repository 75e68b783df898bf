package dev.orthant.api.set;

import dev.orthant.api.function.Objective;

/**
 * The capability of a set {f ≤ 0} to show its convex f, so that a method can cut instead of projecting.
 *
 * <p>Law: for a subgradient g at x, the half-space {z : f(x) + ⟨g, z − x⟩ ≤ 0} holds the set.
 */
@FunctionalInterface
public interface Level {
    /** Returns f, with gradients. */
    Objective function();
}
