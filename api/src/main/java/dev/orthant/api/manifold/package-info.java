/** Manifolds, their tangent spaces and retractions, and the extras that a manifold may offer. */
package dev.orthant.api.manifold;
