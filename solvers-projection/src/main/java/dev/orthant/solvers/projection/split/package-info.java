/** The CQ iteration, which works on the images Aᵢx, and the range of its step. */
package dev.orthant.solvers.projection.split;
