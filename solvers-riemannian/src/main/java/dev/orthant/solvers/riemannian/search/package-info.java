/** What the descent methods share: the current point, trial steps and line searches. */
package dev.orthant.solvers.riemannian.search;
