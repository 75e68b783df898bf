/** The basic manifolds, their products and their retractions. All are immutable. */
package dev.orthant.manifolds;
