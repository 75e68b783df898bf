/** Minimisation on a manifold: the problem, the points that solvers hold, and checks of derivatives. */
package dev.orthant.api.minimize;
