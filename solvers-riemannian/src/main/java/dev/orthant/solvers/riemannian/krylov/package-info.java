/** Matrix-free solvers for Newton's equation in a tangent space. */
package dev.orthant.solvers.riemannian.krylov;
