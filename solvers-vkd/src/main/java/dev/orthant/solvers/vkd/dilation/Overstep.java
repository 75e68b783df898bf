package dev.orthant.solvers.vkd.dilation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds, from values alone, a step that lies past the lowest point of a convex line, but at most δ above it.
 *
 * <p>It ends on the neighbour beyond the lowest value met. The rise to it proves the first condition, and the chords around
 * it bound the line from below, which proves the second. Parabolas and corners only choose where to look.
 *
 * <p>Law: δ at step k is at most a multiple of the largest gain over k², so its sum is finite. Where noise or drift hides δ, slopes decide instead.
 */
public final class Overstep implements Search {
    /** The share of its length by which a step passes a smooth minimum. */
    private static final double MARGIN = 0.01;

    private static final double PARABOLA_REACH = 5;
    private static final int MOST_SMOOTH_TRIALS = 8;

    private final Settings settings;
    private final Profile profile = new Profile();
    private long steps;
    private double descent;
    private double lastGain;
    private double delta = Double.NaN;

    /** The factor by which trials grow, the least share of a bracket that is cut off, δ as a share of the gain, and a cap on δ₁. */
    public record Settings(
            double growth,
            double gamma,
            double share,
            @Nullable Double delta) {}

    public Overstep(Settings settings) {
        this.settings = settings;
    }

    /** Returns the δ that the latest step met, or NaN if values could not tell. */
    public double delta() {
        return delta;
    }

    @Override
    public Optional<Step> along(Ray ray, double first) {
        steps++;
        delta = Double.NaN;
        double promise = -ray.initialSlope() * first;
        Optional<Step> step = promise > 30 * ray.noise() && !ray.drifts() ? byValues(ray, first) : Optional.empty();
        if (step.isPresent() && ray.slope(step.get().length()) >= 0) {
            return step;
        }
        delta = Double.NaN;
        return SlopeCrossing.along(ray, step.map(Step::length).orElse(first));
    }

    private Optional<Step> byValues(Ray ray, double first) {
        profile.reset(ray.initialSlope());
        double t = first;
        while (!profile.isFull() && t >= ray.grain() && t < 1e30 * first) {
            profile.add(t, ray.change(t));
            if (!profile.hasRisen()) {
                t = farther();
                continue;
            }
            double gain = -profile.change(0);
            double allowed = allowance(gain, -ray.initialSlope() * Math.min(first, profile.distance(1)));
            double excess = profile.change(1) - profile.floor();
            if (excess <= allowed) {
                delta = allowed;
                lastGain = gain;
                double length = profile.distance(1);
                return Optional.of(new Step(length, first * Math.pow(length / first, 0.57)));
            }
            if (excess < 3 * ray.noise() || profile.distance(1) - profile.distance(-1) < 8 * ray.grain()) {
                break;
            }
            t = within();
        }
        // A line that falls as far as one looks has no minimum to pass.
        return t < 1e30 * first ? Optional.empty() : Optional.of(new Step(profile.distance(0), profile.distance(0)));
    }

    /** A share of this step's gain, or at a kink, where there may be none, of what its slope promised. */
    private double allowance(double gain, double promise) {
        boolean isKinked = profile.looksKinked() || profile.trials() > MOST_SMOOTH_TRIALS;
        double scale = Math.max(gain, isKinked ? 0.8 * promise + 0.4 * lastGain : 0);
        descent = Math.max(descent, steps == 1 ? scale : gain);
        double cap = settings.delta != null ? settings.delta : 1e4 * descent;
        return Math.min(settings.share * scale, cap / ((double) steps * steps));
    }

    /** Chooses the next trial while the last one is still the lowest. */
    private double farther() {
        double before = profile.distance(-1);
        double last = profile.distance(0);
        double vertex = profile.vertex();
        boolean trustsVertex = profile.trials() < 3;
        if (vertex < last * (1 - MARGIN) && trustsVertex) {
            return Math.max(vertex, before + settings.gamma * (last - before));
        }
        if (vertex <= last * (1 + MARGIN)) {
            return last + Math.max(beyond(vertex, MARGIN * last), trustsVertex ? 0 : last - before);
        }
        boolean isParabola = vertex < Double.POSITIVE_INFINITY && !profile.looksKinked();
        double growth = isParabola ? Math.max(PARABOLA_REACH, settings.growth) : settings.growth;
        return Math.min(vertex, last * growth * (profile.trials() > 3 ? profile.trials() : 1));
    }

    /** Chooses the next trial inside the bracket. */
    private double within() {
        double left = profile.distance(-1);
        double low = profile.distance(0);
        double right = profile.distance(1);
        if (profile.change(1) == Double.POSITIVE_INFINITY) {
            return low > 0 ? (low + right) / 2 : right / 10;
        }
        double guess = profile.looksKinked() ? profile.corner() : profile.vertex();
        if (low == 0) {
            return Math.max(right * settings.gamma / 2, Math.min(guess, right * (1 - settings.gamma)));
        }
        double margin = Math.min(MARGIN * low, (right - low) / 2);
        if (Math.abs(guess - low) > margin && guess < right) {
            return Math.max(
                    left + settings.gamma * (low - left), Math.min(guess, right - settings.gamma * (right - low)));
        }
        boolean lacksLeftChord = right - low <= 2.01 * margin && low - left > right - low && profile.trials() > 3;
        return lacksLeftChord
                ? low - Math.min(2 * margin, (low - left) / 2)
                : low + Math.min((right - low) / 2, beyond(guess, margin));
    }

    /** Returns how far past the lowest point a parabola with this vertex is higher again, or else the margin. */
    private double beyond(double vertex, double margin) {
        return Math.max(margin, 2.5 * (vertex - profile.distance(0)));
    }
}
