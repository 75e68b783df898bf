package dev.orthant.solvers.vkd.dilation;

import dev.orthant.solvers.vkd.dilation.Search.Step;
import java.util.Optional;

/** The overstep by slopes, which keep their digits where differences of the cost have sunk into noise. */
final class SlopeCrossing {
    private static final int MOST_TRIALS = 64;

    private SlopeCrossing() {}

    /** Brackets the turn of the slope, and ends on its rising side. */
    static Optional<Step> along(Ray ray, double first) {
        Tangent falling = new Tangent(0, 0, ray.initialSlope());
        double wall = Double.POSITIVE_INFINITY;
        double t = first;
        boolean hasRetreated = false;
        for (int trial = 0; trial < MOST_TRIALS && t >= ray.grain() / 2; trial++) {
            Tangent end = new Tangent(t, ray.change(t), ray.slope(t));
            if (end.slope() >= 0) {
                double lowest = falling.lowestTowards(end, ray.noise());
                double retreat = Math.max(t / 10, 1.05 * lowest);
                if (lowest > 0.7 * t || hasRetreated || retreat < ray.grain()) {
                    return Optional.of(new Step(t, first * Math.sqrt(Math.max(0.2 * t, 1.3 * lowest) / first)));
                }
                wall = t;
                t = retreat;
                hasRetreated = true;
                continue;
            }
            double reach = Double.POSITIVE_INFINITY;
            if (end.slope() < 0 && (ray.drifts() || end.change() <= 100 * ray.noise() - t * ray.initialSlope())) {
                reach = end.slope() > falling.slope() ? 1.1 * end.zeroOfSlopeFrom(falling) : reach;
                falling = end;
            } else {
                wall = t;
            }
            t = Math.min(
                    Math.min(Math.max(reach, t * (1 + 0.2 * trial)), t * (3 + trial)),
                    falling.distance() > 0 ? (falling.distance() + wall) / 2 : wall / 10);
            if (wall - falling.distance() < 1e-3 * t) {
                break;
            }
        }
        return falling.distance() > 0
                ? Optional.of(new Step(falling.distance(), falling.distance()))
                : Optional.empty();
    }
}
