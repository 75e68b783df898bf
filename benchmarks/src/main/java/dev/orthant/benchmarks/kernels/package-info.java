/** The kernels against OpenBLAS and the machine's limits. */
@org.jspecify.annotations.NullMarked
package dev.orthant.benchmarks.kernels;
