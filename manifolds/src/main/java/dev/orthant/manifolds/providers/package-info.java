/** Offers the manifolds and retractions as plugins. */
package dev.orthant.manifolds.providers;
