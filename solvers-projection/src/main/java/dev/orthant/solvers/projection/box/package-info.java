/** The quasi-Newton method for boxes: its model of the cost, and its searches along a line. */
package dev.orthant.solvers.projection.box;
