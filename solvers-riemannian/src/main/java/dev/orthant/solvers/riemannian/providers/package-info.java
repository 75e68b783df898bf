/** Declares the solvers to the registry. */
package dev.orthant.solvers.riemannian.providers;
