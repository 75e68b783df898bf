/** Simulated plants. */
package dev.orthant.models.plant;
