/** The linear equations of Newton steps, with dense, sparse or matrix-free Jacobians. */
package dev.orthant.solvers.equilibrium.linear;
