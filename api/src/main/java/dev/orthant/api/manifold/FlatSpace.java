package dev.orthant.api.manifold;

/**
 * The capability of a manifold that is a whole vector space, for methods that know no other.
 *
 * <p>Law: every matrix of its shape is a point and a tangent vector, the metric is the Frobenius one, and retractions add.
 */
public interface FlatSpace {}
