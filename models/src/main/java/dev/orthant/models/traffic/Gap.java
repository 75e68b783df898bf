package dev.orthant.models.traffic;

import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;

/** Compares what travellers pay with what they would pay on their cheapest routes. It serves one thread. */
final class Gap {
    private static final int MOST_CHUNKS = 16;
    private static final int LINKS_PER_CHUNK = 100_000;

    private final Assignment assignment;
    private final ShortestPaths[] paths;
    private final double[] costs;
    private final double[] cheapest;
    private double paid;

    Gap(Assignment assignment) {
        this.assignment = assignment;
        costs = new double[assignment.links()];
        cheapest = new double[assignment.origins.size()];
        paths = new ShortestPaths
                [(int) Math.min(MOST_CHUNKS, 1 + (long) costs.length * cheapest.length / LINKS_PER_CHUNK)];
        Arrays.setAll(paths, chunk -> new ShortestPaths(assignment.network));
    }

    /** Returns the relative gap, without its sign: flows that leave trips out can pay less than the least. */
    double at(double[] flows) {
        assignment.price(flows, costs);
        Parallel.forEach(paths.length, chunk -> {
            for (int k = chunk; k < cheapest.length; k += paths.length) {
                cheapest[k] = cheapest(assignment.origins.get(k), paths[chunk]);
            }
        });
        Sum actual = new Sum();
        for (int link = 0; link < costs.length; link++) {
            actual.add(flows[link] * costs[link]);
        }
        Sum least = new Sum();
        for (double part : cheapest) {
            least.add(part);
        }
        paid = actual.value();
        double larger = Math.max(paid, least.value());
        return larger == 0 ? 0 : Math.abs(paid - least.value()) / larger;
    }

    /** Returns the total cost of the flows last measured. */
    double paid() {
        return paid;
    }

    private double cheapest(Origin origin, ShortestPaths tree) {
        tree.grow(origin.node, costs);
        Sum sum = new Sum();
        for (int k = 0; k < origin.trips.length; k++) {
            sum.add(origin.trips[k] * tree.distance[origin.destinations[k]]);
        }
        return sum.value();
    }
}
