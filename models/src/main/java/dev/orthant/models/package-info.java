/** Ready-made problems: eigenpairs, means and medians on manifolds, and the hub of places on Earth. */
package dev.orthant.models;
