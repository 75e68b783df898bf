/** The options of the solvers, shared by their builders and their providers. */
package dev.orthant.solvers.vkd.options;
