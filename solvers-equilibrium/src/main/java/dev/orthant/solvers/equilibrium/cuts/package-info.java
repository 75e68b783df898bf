/** Methods that close in on a solution by cutting planes. */
package dev.orthant.solvers.equilibrium.cuts;
