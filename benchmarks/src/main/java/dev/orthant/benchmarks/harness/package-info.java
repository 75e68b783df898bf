/** Processes, files and tables. */
@org.jspecify.annotations.NullMarked
package dev.orthant.benchmarks.harness;
