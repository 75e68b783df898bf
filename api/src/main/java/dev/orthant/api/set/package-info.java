/** Closed convex sets. */
package dev.orthant.api.set;
