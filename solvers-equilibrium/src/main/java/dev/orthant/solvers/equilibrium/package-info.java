/** Methods for variational inequalities, equilibria and fixed points. */
package dev.orthant.solvers.equilibrium;
