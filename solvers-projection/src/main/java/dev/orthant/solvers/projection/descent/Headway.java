package dev.orthant.solvers.projection.descent;

/** Notices when a run has long set no record of any kind, which is how rounding ends it. */
public final class Headway {
    private static final int PATIENCE = 200;
    private static final double REAL_FALL = 1e-10;

    private double lowestCost = Double.POSITIVE_INFINITY;
    private double lowestSlope = Double.POSITIVE_INFINITY;
    private long steps;
    private long latestRecord;

    /** Takes a step's cost and any measure of its slope. */
    public void record(double cost, double slope) {
        steps++;
        if (cost < lowestCost - 4 * Math.ulp(cost)) {
            // Slopes matter once the cost falls silent, and an early, freakishly low one must not stand in their way.
            lowestSlope = lowestCost - cost > REAL_FALL * Math.abs(cost) ? Double.POSITIVE_INFINITY : lowestSlope;
            lowestCost = cost;
            latestRecord = steps;
        }
        if (slope < 0.99 * lowestSlope) {
            lowestSlope = slope;
            latestRecord = steps;
        }
    }

    public boolean hasEnded() {
        return steps - latestRecord > Math.max(PATIENCE, latestRecord / 2);
    }
}
