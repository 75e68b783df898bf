/**
 * Formulas as graphs of matrix operations. Each operation is one class: a factory that simplifies, a kernel, and a rule for
 * its derivative. Derivatives are graphs too, so they share whatever they have in common with the value.
 *
 * <p>Nodes are only descriptions. Nothing is allocated for one until a plan needs it, which is how {@code x*x'} or
 * {@code ones(n)} can be a factor without ever being formed. Factories expect shapes that fit.
 */
package dev.orthant.formulas.graph;
