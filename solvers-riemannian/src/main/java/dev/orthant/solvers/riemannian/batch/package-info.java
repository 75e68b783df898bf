/** What the methods that look at a few terms at a time share. */
package dev.orthant.solvers.riemannian.batch;
