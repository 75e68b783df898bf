/** The state and the step rules of methods that use only values of the operator. */
package dev.orthant.solvers.equilibrium.steps;
