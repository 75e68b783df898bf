package dev.orthant.solvers.riemannian.search;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.Iterate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** The current point, and trial steps t ↦ R(t d) from it. */
public final class Line {
    private final Retraction retraction;
    private final CostNoise noise;
    private final double diameter;
    private final DMatrixRMaj carried;
    private Iterate here;
    private Iterate trial;
    private DMatrixRMaj direction;
    private double initialSlope;
    private double directionLength;
    private double step;
    private double lastChange;
    private double trialSlope;
    private boolean hasTrialSlope;
    private boolean hidden;

    Line(Iterate start, Retraction retraction) {
        this.retraction = retraction;
        this.noise = new CostNoise(retraction);
        this.diameter = start.space().manifold().diameter();
        this.here = start;
        this.trial = start.copy();
        this.carried = start.newVector();
        this.direction = carried;
    }

    public Iterate here() {
        return here;
    }

    /** Returns the latest trial point or, just after it was accepted, the point left behind. */
    public Iterate trial() {
        return trial;
    }

    /** Points the line along a tangent vector, which it keeps without copying, and tells whether that leads downhill. */
    public boolean aim(DMatrixRMaj along) {
        direction = along;
        initialSlope = here.space().inner(here.gradient(), along);
        directionLength = here.space().norm(along);
        return initialSlope < 0 && Double.isFinite(initialSlope) && Double.isFinite(directionLength);
    }

    public double initialSlope() {
        return initialSlope;
    }

    public double directionLength() {
        return directionLength;
    }

    /** Returns a length to try when nothing is known of the cost: a fair share of the manifold, or the size of the point. */
    public double naturalLength() {
        if (Double.isFinite(diameter) && diameter > 0) {
            return diameter / 4;
        }
        double size = Linalg.norm(here.point());
        double inMetric = here.gradientNorm() / Linalg.norm(here.gradient());
        return size > 0 && Double.isFinite(inMetric) ? size * inMetric / 2 : 1;
    }

    /** Returns the longest useful step along the direction. */
    public double longestStep() {
        return diameter / directionLength;
    }

    /**
     * Moves the trial point to step t and returns the change of the cost; +∞ outside the domain. Where rounding hides the
     * change, it is found from the slopes at both ends, which keep their digits.
     */
    public double change(double t) {
        moveTrial(t);
        if (!Double.isFinite(trial.cost())) {
            return Double.POSITIVE_INFINITY;
        }
        double change = trial.cost() - here.cost();
        hidden = noise.hides(here, change);
        if (hidden) {
            change = t * (initialSlope + slope()) / 2;
        }
        lastChange = Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
        return lastChange;
    }

    /** Returns the latest finite result of {@link #change}. */
    public double lastChange() {
        return lastChange;
    }

    /** Moves the trial point to step t without looking at the cost. */
    public void moveTrial(double t) {
        trial.moveAlong(here, retraction, direction, t);
        step = t;
        hasTrialSlope = false;
        hidden = false;
    }

    /** Returns the slope of the cost at the trial point. */
    public double slope() {
        if (!hasTrialSlope) {
            trial.space().transport(here.space(), direction, carried);
            trialSlope = trial.space().inner(trial.gradient(), carried);
            hasTrialSlope = true;
        }
        return trialSlope;
    }

    /** Returns the step of the trial point. */
    public double step() {
        return step;
    }

    /** Tells whether the trial step is too short to change either the cost or its slope. */
    public boolean isImperceptible() {
        return hidden && Math.abs(slope() - initialSlope) <= 1e-6 * Math.abs(initialSlope);
    }

    /** Tells whether the trial point is another point, with a finite gradient. */
    public boolean isUsable() {
        return Double.isFinite(trial.gradientNorm()) && !MatrixFeatures_DDRM.isEquals(trial.point(), here.point());
    }

    /** Makes the trial point the current one. */
    public void accept() {
        // Evaluate first: a run that is halted here must still see the old point.
        trial.cost();
        trial.gradient();
        Iterate left = here;
        here = trial;
        trial = left;
    }

    /** Carries a tangent vector from the point just left to the current one; out may be v. */
    public void carry(DMatrixRMaj v, DMatrixRMaj out) {
        here.space().transport(trial.space(), v, out);
    }
}
