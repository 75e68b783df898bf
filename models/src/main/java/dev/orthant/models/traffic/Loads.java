package dev.orthant.models.traffic;

/** The flow on each link, with the cost and the slope that it gives. */
final class Loads {
    final double[] flow;
    final double[] cost;
    final double[] slope;
    private final LinkCost[] functions;

    Loads(LinkCost[] functions) {
        this.functions = functions;
        flow = new double[functions.length];
        cost = new double[functions.length];
        slope = new double[functions.length];
    }

    /** Prices a link as if its flow were changed, and returns the cost. */
    double probe(int link, double change) {
        LinkCost function = functions[link];
        double trial = flow[link] + change > 0 ? flow[link] + change : 0;
        double congestion = function.congestion(trial);
        slope[link] = function.slope(trial, congestion);
        cost[link] = function.base() + congestion;
        return cost[link];
    }

    void add(int link, double change) {
        probe(link, change);
        flow[link] += change;
    }

    void priceAll() {
        for (int link = 0; link < flow.length; link++) {
            probe(link, 0);
        }
    }
}
