/** The providers of the solvers. */
package dev.orthant.solvers.vkd.providers;
