/** The parts of matrix completion. A point holds the rows of L, and then those of R. */
package dev.orthant.models.completion;
