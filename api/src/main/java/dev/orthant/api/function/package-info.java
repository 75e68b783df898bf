/** Costs, operators and formulas: the functions from which problems are made. */
package dev.orthant.api.function;
