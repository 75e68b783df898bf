/** The parts of a mean or median: the points, the distance, their sum and its judge. */
package dev.orthant.models.center;
