package dev.orthant.api.function;

/**
 * The capability of a cost that is a sum of many terms, for methods that look at a few at a time.
 *
 * <p>Law: the parts for disjoint choices add up to the part for their union, and that for all terms is the cost. Their
 * derivatives are of the cost's kind, Euclidean or Riemannian.
 */
public interface Terms {
    int count();

    /** Returns the sum of the terms at these positions, which count from 0. */
    Objective part(int[] chosen);
}
