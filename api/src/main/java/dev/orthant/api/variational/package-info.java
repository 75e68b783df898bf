/** Variational inequalities, to which minimisation on a set, fixed points and games reduce. */
package dev.orthant.api.variational;
