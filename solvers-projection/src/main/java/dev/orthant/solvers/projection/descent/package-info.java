/** Methods that need only the cost, its gradient and the projection. */
package dev.orthant.solvers.projection.descent;
