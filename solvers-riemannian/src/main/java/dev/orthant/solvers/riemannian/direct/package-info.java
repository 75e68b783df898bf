/** Minimisation from values alone. */
package dev.orthant.solvers.riemannian.direct;
