package dev.orthant.models.traffic;

import java.util.Arrays;

/** The trips that start at one node. Law: each is positive, and ends at another node. Its arrays never change. */
final class Origin {
    final int node;
    final int[] destinations;
    final double[] trips;
    final double total;

    Origin(int node, int[] destinations, double[] trips) {
        this.node = node;
        this.destinations = destinations;
        this.trips = trips;
        this.total = Arrays.stream(trips).sum();
    }
}
