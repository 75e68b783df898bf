package dev.orthant.solvers.vkd.dilation;

import dev.orthant.api.control.Measured;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The current point, and trial points at a distance t along a unit direction, from it or from just behind it. */
public final class Ray {
    private final Sample[] samples;
    private final DMatrixRMaj direction;
    private final DMatrixRMaj origin;
    private final DMatrixRMaj target;
    private final ValueNoise noise;
    private final @Nullable NarrowingDifferences differences;
    private final boolean drifts;
    private Sample here;
    private int latest;
    private double initialSlope;
    private double originChange;

    /** A point, of which the last few are kept so that a search can end on an earlier trial without evaluating it again. */
    private static final class Sample {
        private final Iterate iterate;
        private final @Nullable DMatrixRMaj differenced;
        private double distance = Double.NaN;
        private boolean isDifferenced;

        Sample(Iterate iterate, boolean needsDifferences) {
            this.iterate = iterate;
            this.differenced = needsDifferences ? iterate.newVector() : null;
        }
    }

    Ray(Minimization problem, DMatrixRMaj start, RunContext context) {
        Iterate first = problem.iterateAt(start, context);
        boolean valuesOnly = problem.objective().order() == 0;
        this.differences = valuesOnly ? new NarrowingDifferences(first, context) : null;
        this.noise = new ValueNoise(problem.objective().as(Measured.class).orElse(null));
        this.drifts =
                problem.objective().as(Measured.class).filter(Measured::drifts).isPresent();
        this.here = new Sample(first, valuesOnly);
        this.samples = new Sample[4];
        Arrays.setAll(samples, i -> new Sample(first.copy(), valuesOnly));
        this.direction = first.newVector();
        this.origin = start.copy();
        this.target = first.newVector();
    }

    DMatrixRMaj point() {
        return here.iterate.point();
    }

    double cost() {
        return here.iterate.cost();
    }

    DMatrixRMaj gradient() {
        return gradientOf(here);
    }

    /** Returns the direction, for the caller to write before it calls {@link #aim}. */
    DMatrixRMaj direction() {
        return direction;
    }

    void aim() {
        initialSlope = Linalg.dot(gradient(), direction);
        for (Sample sample : samples) {
            sample.distance = Double.NaN;
        }
    }

    double initialSlope() {
        return initialSlope;
    }

    /** Returns the change of the cost up to distance t; +∞ outside the domain. */
    double change(double t) {
        double change = at(t).iterate.cost() - cost() - originChange;
        return Double.isFinite(change) ? change : Double.POSITIVE_INFINITY;
    }

    /** Returns the slope at distance t; NaN outside the domain. */
    double slope(double t) {
        if (change(t) == Double.POSITIVE_INFINITY) {
            return Double.NaN;
        }
        double slope = Linalg.dot(gradientOf(at(t)), direction);
        return Double.isFinite(slope) ? slope : Double.NaN;
    }

    /** Returns the change of the cost below which a comparison of values means nothing. */
    double noise() {
        return noise.at(cost());
    }

    /** Tells whether the cost moves with time, so that values taken one after another cannot be compared. */
    boolean drifts() {
        return drifts;
    }

    /** Returns the least distance that changes the point by more than its last bits. */
    double grain() {
        double along = 0;
        for (int i = 0, n = direction.getNumElements(); i < n; i++) {
            along += Math.abs(direction.data[i] * point().data[i]);
        }
        return Math.max(2 * Math.ulp(along), 1e-300);
    }

    /** Makes the end of a step, whose slope is known, the current point. The cost at the next origin is only estimated. */
    void accept(Search.Step step) {
        double t = step.length();
        noise.learn(cost(), change(t), t * initialSlope, t * slope(t));
        originChange = -2.0 / 3 * step.retreat() * slope(t);
        Sample reached = at(t);
        samples[Arrays.asList(samples).indexOf(reached)] = here;
        here = reached;
        Linalg.combine(1, point(), -step.retreat(), direction, origin);
    }

    /** Begins the next ray at the current point itself. */
    void forgetRetreat() {
        origin.setTo(point());
        originChange = 0;
    }

    private Sample at(double t) {
        for (Sample sample : samples) {
            if (sample.distance == t) {
                return sample;
            }
        }
        latest = (latest + 1) % samples.length;
        Sample sample = samples[latest];
        Linalg.combine(1, origin, t, direction, target);
        sample.iterate.moveTo(target);
        sample.distance = t;
        sample.isDifferenced = false;
        return sample;
    }

    private DMatrixRMaj gradientOf(Sample sample) {
        if (differences == null || sample.differenced == null) {
            return sample.iterate.gradient();
        }
        if (!sample.isDifferenced) {
            differences.gradient(sample.iterate, sample.differenced);
            sample.isDifferenced = true;
        }
        return sample.differenced;
    }
}
