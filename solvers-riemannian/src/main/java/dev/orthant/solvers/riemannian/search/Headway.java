package dev.orthant.solvers.riemannian.search;

/** Notices when neither the cost nor the residual has set a record for long, which is how rounding ends a run. */
public final class Headway {
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bestResidual = Double.POSITIVE_INFINITY;
    private long steps;
    private long lastRecord;

    public void record(double cost, double residual) {
        steps++;
        if (cost + 16 * Math.ulp(cost) < bestCost) {
            bestCost = cost;
            lastRecord = steps;
        }
        if (residual < 0.99 * bestResidual) {
            bestResidual = residual;
            lastRecord = steps;
        }
    }

    public boolean hasEnded() {
        return steps - lastRecord > Math.max(50, steps / 4);
    }
}
