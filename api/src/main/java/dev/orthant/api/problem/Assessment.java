package dev.orthant.api.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable String disproof;
    private final boolean settled;

    private Assessment(
            double cost, double residual, double tolerance, double goal, @Nullable String disproof, boolean settled) {
        this.cost = cost;
        this.residual = residual;
        this.tolerance = tolerance;
        this.goal = goal;
        this.disproof = disproof;
        this.settled = settled;
    }

    /** Returns an assessment whose goal is its tolerance. The cost is NaN for a problem without one. */
    public static Assessment of(double cost, double residual, double tolerance) {
        return new Assessment(cost, residual, tolerance, tolerance, null, false);
    }

    public Assessment withGoal(double goal) {
        return new Assessment(cost, residual, tolerance, Math.min(goal, tolerance), disproof, settled);
    }

    /**
     * Adds that the problem has no solution, so that the run is infeasible unless it is cancelled or meets the user's rule.
     *
     * @param reason a sentence for people
     * @param isBestCompromise whether to stop now; otherwise the run goes on improving the point
     */
    public Assessment infeasible(String reason, boolean isBestCompromise) {
        return new Assessment(cost, residual, tolerance, goal, reason, isBestCompromise);
    }

    /** Returns why the problem has no solution, if that has been shown. */
    public Optional<String> disproof() {
        return Optional.ofNullable(disproof);
    }

    /** Tells whether the problem has no solution and the point is the best compromise. */
    public boolean isSettled() {
        return settled;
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
