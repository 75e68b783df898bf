/** Declares the solvers to the registry. */
package dev.orthant.solvers.projection.providers;
