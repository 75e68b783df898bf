package dev.orthant.models.traffic;

/** The cost of a link at a flow v: {@code base + delay * (v / capacity)^power}. Law: it is at least 0, and never falls. */
public record LinkCost(double base, double delay, double capacity, double power) {
    public static LinkCost constant(double cost) {
        return new LinkCost(cost, 0, 1, 1);
    }

    double at(double flow) {
        return base + congestion(flow);
    }

    /** Returns the part of the cost that the flow causes. */
    double congestion(double flow) {
        double load = flow / capacity;
        if (power == 4) {
            return delay * (load * load) * (load * load);
        }
        return delay * (power == 1 ? load : Math.pow(load, power));
    }

    /** Returns the derivative, given the congestion; 0 stands for the infinite one of a root at no flow. */
    double slope(double flow, double congestion) {
        if (power == 1) {
            return delay / capacity;
        }
        return flow > 0 ? power * congestion / flow : 0;
    }

    double integral(double flow) {
        return flow * (base + congestion(flow) / (power + 1));
    }
}
