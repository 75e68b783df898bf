/** The iterative projections on level sets and intersections. */
package dev.orthant.sets.curved;
