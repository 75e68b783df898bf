package dev.orthant.api.problem;

/**
 * A judge's measurements at one point.
 *
 * <p>A run stops as soon as the residual meets the goal. It settles for the tolerance when progress ends or slows, so that
 * rounding just short of the goal is no failure. Law: goal ≤ tolerance.
 */
public final class Assessment {
    private final double cost;
    private final double residual;
    private final double tolerance;
    private final double goal;

    private Assessment(double cost, double residual, double tolerance, double goal) {
        this.cost = cost;
        this.residual = residual;
        this.tolerance = tolerance;
        this.goal = goal;
    }

    /** Returns an assessment whose goal is its tolerance. The cost is NaN for a problem without one. */
    public static Assessment of(double cost, double residual, double tolerance) {
        return new Assessment(cost, residual, tolerance, tolerance);
    }

    public Assessment withGoal(double goal) {
        return new Assessment(cost, residual, tolerance, Math.min(goal, tolerance));
    }

    public double cost() {
        return cost;
    }

    public double residual() {
        return residual;
    }

    public double tolerance() {
        return tolerance;
    }

    public double goal() {
        return goal;
    }

    public boolean meetsTolerance() {
        return Double.isFinite(residual) && residual <= tolerance;
    }

    public boolean meetsGoal() {
        return Double.isFinite(residual) && residual <= goal;
    }
}
