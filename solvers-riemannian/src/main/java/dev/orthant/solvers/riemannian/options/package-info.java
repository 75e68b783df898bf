/** The solvers' options, shared by their builders and their providers so that defaults and ranges are stated once. */
package dev.orthant.solvers.riemannian.options;
