/** Solvers, and the one loop that runs them: stopping, limits, cancellation, observers and results. */
package dev.orthant.api.solver;
