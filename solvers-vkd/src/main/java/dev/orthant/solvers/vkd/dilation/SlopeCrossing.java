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
                double retreat = Math.max(t / 10, 1.2 * lowest);
                if (lowest > t / 4 || hasRetreated || retreat < ray.grain()) {
                    return Optional.of(new Step(t, first * Math.sqrt(Math.max(0.2 * t, 1.5 * lowest) / first)));
                }
                wall = t;
                t = retreat;
                hasRetreated = true;
                continue;
            }
            if (end.slope() < 0 && end.change() <= 100 * ray.noise() - t * ray.initialSlope()) {
                falling = end;
            } else {
                wall = t;
            }
            t = Math.min(t * (2 + trial), falling.distance() > 0 ? (falling.distance() + wall) / 2 : wall / 10);
            if (wall - falling.distance() < 1e-3 * t) {
                break;
            }
        }
        return falling.distance() > 0
                ? Optional.of(new Step(falling.distance(), falling.distance()))
                : Optional.empty();
    }
}
