/** Methods that visit several sets by their projections alone. */
package dev.orthant.solvers.projection.sweep;
