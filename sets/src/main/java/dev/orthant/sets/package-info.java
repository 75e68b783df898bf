/** Convex sets and the operators built on them. */
package dev.orthant.sets;
