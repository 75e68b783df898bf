/** Solvers for a {@link dev.orthant.api.minimize.Minimization}: descent, Newton, trust-region and quasi-Newton methods. */
package dev.orthant.solvers.riemannian;
