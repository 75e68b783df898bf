/** Whole processes: start-up, and large problems in small heaps. */
@org.jspecify.annotations.NullMarked
package dev.orthant.benchmarks.limits;
