/** Orthant against its peers. */
@org.jspecify.annotations.NullMarked
package dev.orthant.benchmarks.races;
