/** The solvers' options, each stated once for its builder and its provider. */
package dev.orthant.solvers.projection.options;
