/** Measurements of speed and memory, and races with peers. They run from the project's root, and check every answer. */
@org.jspecify.annotations.NullMarked
package dev.orthant.benchmarks;
