/** The names and options of sets and operators in problem files. */
package dev.orthant.sets.providers;
