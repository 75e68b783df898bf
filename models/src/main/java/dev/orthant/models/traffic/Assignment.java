package dev.orthant.models.traffic;

import java.util.List;

/** What a traffic problem is made of. Law: every trip has a route. */
public final class Assignment {
    final Network network;
    final LinkCost[] costs;
    final List<Origin> origins;
    final double trips;

    private Assignment(Network network, LinkCost[] costs, List<Origin> origins) {
        this.network = network;
        this.costs = costs;
        this.origins = origins;
        this.trips = origins.stream().mapToDouble(origin -> origin.total).sum();
    }

    public static Assignment of(Network network, List<LinkCost> costs, TripTable trips) {
        return new Assignment(network, costs.toArray(LinkCost[]::new), trips.on(network));
    }

    Assignment withCosts(LinkCost[] others) {
        return new Assignment(network, others, origins);
    }

    public int links() {
        return costs.length;
    }

    /** Writes the cost of each link at its flow. */
    public void price(double[] flows, double[] out) {
        for (int link = 0; link < costs.length; link++) {
            out[link] = costs[link].at(flows[link]);
        }
    }

    double beckmann(double[] flows) {
        Sum sum = new Sum();
        for (int link = 0; link < costs.length; link++) {
            sum.add(costs[link].integral(flows[link]));
        }
        return sum.value();
    }
}
