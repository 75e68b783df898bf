/** Runs graphs: a plan is what threads share, and a frame holds the buffers of one evaluation. */
package dev.orthant.formulas.plan;
