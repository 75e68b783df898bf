package dev.orthant.solvers.vkd.dilation;

import java.util.Optional;

/**
 * Shor's step: stride along the ray until the slope turns. The stride keeps its length in the stretched space, and is drawn
 * towards the distance at which the line was lowest. The next ray begins half way back to there, which costs no
 * evaluation and saves about a quarter of them.
 */
public final class AdaptiveStride implements Search {
    private static final int MOST_TRIALS = 200;
    private static final double ACCELERATION = 1.4;
    /** A rise beyond this multiple of the promised fall shows a stride that is far too long. */
    private static final double TOLERATED_RISE = 0.9;
    /** A shortened stride aims this many times as far as the lowest point, so that it still crosses. */
    private static final double SHORTENED = 5;
    /** A stride follows these powers of the ratio by which it missed; it must shrink slowly, as B does that too. */
    private static final double LENGTHENING = 0.37;

    private static final double SHORTENING = 0.11;

    /** How far the cost at the origin may be from its estimate. */
    private double doubt;

    @Override
    public Optional<Step> along(Ray ray, double first) {
        Tangent falling = new Tangent(0, 0, ray.initialSlope());
        double stride = first;
        double wall = Double.POSITIVE_INFINITY;
        double lastExcess = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < MOST_TRIALS && stride >= ray.grain() / 2; trial++) {
            double t = falling.distance() + stride;
            Tangent end = new Tangent(t, ray.change(t), ray.slope(t));
            if (end.slope() < 0 && (ray.drifts() || end.change() <= allowance(ray, t) + doubt)) {
                falling = end;
                stride = Math.min((wall - t) / 2, stride * Math.pow(ACCELERATION, trial));
                if (stride > 1e15 * first || wall - t < 1e-3 * t) {
                    break;
                }
            } else if (Double.isNaN(end.slope()) || end.slope() < 0) {
                wall = t;
                stride *= falling.distance() > 0 ? 0.5 : 0.1;
            } else if (end.change() > allowance(ray, t) && end.change() / t < lastExcess / 2) {
                // Far too long. Shortening helps only while the rise shrinks faster than the step, which it does not at
                // a kink.
                lastExcess = end.change() / t;
                wall = t;
                stride = Math.max(
                        stride / 100,
                        Math.min(
                                stride / 2,
                                SHORTENED * (falling.lowestTowards(end, ray.noise()) - falling.distance())));
            } else {
                double lowest = falling.lowestTowards(end, ray.noise());
                double base = Math.min(Math.max(first, stride), t);
                double ratio = Math.max(0.5, 1.3 * lowest / base);
                doubt = t * (end.slope() - ray.initialSlope());
                double next = base * Math.pow(ratio, ratio > 1 ? LENGTHENING : SHORTENING);
                // Where the slope is 0 the point may be a minimiser, and is not left.
                return Optional.of(new Step(t, next, end.slope() > 0 ? (t - lowest) / 2 : 0));
            }
        }
        return falling.distance() > 0
                ? Optional.of(new Step(falling.distance(), falling.distance()))
                : Optional.empty();
    }

    private static double allowance(Ray ray, double t) {
        return -TOLERATED_RISE * t * ray.initialSlope() + 10 * ray.noise();
    }
}
