/** The block method for eigenproblems. It always seeks the smallest eigenvalues of sign · A. */
package dev.orthant.solvers.riemannian.eigen;
