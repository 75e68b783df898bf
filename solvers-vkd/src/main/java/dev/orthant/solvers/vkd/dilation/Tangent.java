package dev.orthant.solvers.vkd.dilation;

/** The change of the cost and its slope, at some distance along a ray. */
record Tangent(double distance, double change, double slope) {
    /** Returns where the slope would vanish if it went on changing as it has since an earlier point. */
    double zeroOfSlopeFrom(Tangent earlier) {
        return distance - slope * (distance - earlier.distance) / (slope - earlier.slope);
    }

    /**
     * Estimates where the line is lowest, between this falling point and a rising one. On a parabola that is where the
     * slopes' secant vanishes, and at a kink where the tangents meet. The farther from the middle they meet, the more it is
     * a kink.
     */
    double lowestTowards(Tangent rising, double noise) {
        double width = rising.distance - distance;
        double turn = rising.slope - slope;
        double bySlopes = -slope / turn;
        if (!(turn * width > 20 * noise)) {
            return distance + width * bySlopes;
        }
        double meeting = Math.max(0, Math.min(1, (rising.slope - (rising.change - change) / width) / turn));
        double kinked = Math.min(1, 10 * Math.abs(meeting - 0.5));
        return distance + width * (kinked * meeting + (1 - kinked) * bySlopes);
    }
}
