/** Measuring a cost and its gradient on a plant, and judging by those measurements. */
package dev.orthant.models.seeking;
