package dev.orthant.models.traffic;

import java.util.Arrays;
import java.util.List;

/** Tests that flows begin and end where trips do, and pass through no node that forbids it. It serves one thread. */
final class Balance {
    private final Assignment assignment;
    private final double[] arriving;
    private final double[] departing;
    private final double[] sum;

    Balance(Assignment assignment) {
        this.assignment = assignment;
        arriving = new double[assignment.network.nodes()];
        departing = new double[arriving.length];
        sum = new double[assignment.links()];
    }

    /** Returns the largest error at a node, as a share of all trips. Flows can pass and still join the wrong zones. */
    double ofTotals(double[] flows) {
        return error(flows, assignment.origins, assignment.trips);
    }

    /** Returns the largest error of any origin, as a share of its trips. Flows that pass carry the demand. */
    double ofOrigins(RoutedFlows flows) {
        flows.addUp(sum);
        if (!Arrays.equals(sum, flows.data) || flows.byOrigin.length != assignment.origins.size()) {
            return 1;
        }
        double worst = 0;
        for (int k = 0; k < flows.byOrigin.length; k++) {
            Origin origin = assignment.origins.get(k);
            worst = Math.max(worst, error(flows.byOrigin[k], List.of(origin), origin.total));
        }
        return worst;
    }

    private double error(double[] flows, List<Origin> origins, double trips) {
        Network network = assignment.network;
        Arrays.fill(arriving, 0);
        Arrays.fill(departing, 0);
        double worst = 0;
        for (int link = 0; link < flows.length; link++) {
            arriving[network.head[link]] += flows[link];
            departing[network.tail[link]] += flows[link];
            if (flows[link] < -worst) {
                worst = -flows[link];
            }
        }
        for (Origin origin : origins) {
            departing[origin.node] -= origin.total;
            for (int k = 0; k < origin.trips.length; k++) {
                arriving[origin.destinations[k]] -= origin.trips[k];
            }
        }
        // What is left is the traffic that passes through.
        for (int node = 0; node < arriving.length; node++) {
            double forbidden = network.isThrough(node) ? -arriving[node] : Math.abs(arriving[node]);
            worst = Math.max(worst, Math.max(forbidden, Math.abs(arriving[node] - departing[node])));
        }
        return worst == 0 ? 0 : Math.min(1, worst / trips);
    }
}
