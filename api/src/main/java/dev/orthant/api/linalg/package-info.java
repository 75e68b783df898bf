/** Linear algebra for solvers and plugins. Call {@link dev.orthant.api.linalg.Linalg}; it picks the kernels. */
package dev.orthant.api.linalg;
