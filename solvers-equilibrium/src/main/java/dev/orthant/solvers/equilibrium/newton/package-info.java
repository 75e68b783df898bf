/** Newton steps on the natural residual, and what takes over where they fail. */
package dev.orthant.solvers.equilibrium.newton;
