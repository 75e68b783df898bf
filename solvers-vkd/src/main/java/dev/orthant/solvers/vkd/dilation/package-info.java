/** The stretched space that both methods work in, and their searches along a line. */
package dev.orthant.solvers.vkd.dilation;
