/** Methods that minimise over the fixed points of maps without projecting on them. */
package dev.orthant.solvers.equilibrium.hybrid;
