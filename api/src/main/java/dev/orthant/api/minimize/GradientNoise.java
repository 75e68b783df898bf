package dev.orthant.api.minimize;

import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** Tells, entry by entry, whether a gradient is down to its rounding, so that a stiff entry cannot excuse a soft one. */
final class GradientNoise {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int PROBES = 3;

    private final Iterate at;
    private final DMatrixRMaj bound;

    GradientNoise(Iterate at) {
        this.at = at;
        this.bound = at.newVector();
    }

    /** Tells whether the gradient is no more than what projecting the Euclidean one on the tangent space leaves behind. */
    boolean isLeftByProjection() {
        boundByProjection();
        return isWithinBound();
    }

    /** Tells whether moving each entry by this share of its size, or of the floor, would explain the gradient. */
    boolean isExplainedByNudge(double share, double floor) {
        boundByProjection();
        DMatrixRMaj nudge = at.newVector();
        DMatrixRMaj effect = at.newVector();
        for (int probe = 0; probe < PROBES; probe++) {
            Sizes.nudge(at.point(), floor, at.context().random(), nudge);
            at.space().project(nudge, nudge);
            at.hessian(nudge, effect);
            for (int i = 0; i < bound.getNumElements(); i++) {
                bound.data[i] += share * Math.abs(effect.data[i]) + at.gradientError();
            }
        }
        return isWithinBound();
    }

    private void boundByProjection() {
        bound.zero();
        if (at.problem().objective().isRiemannian()) {
            return;
        }
        at.gradient();
        DMatrixRMaj euclidean = at.euclideanGradient();
        at.space().project(euclidean, bound);
        Linalg.combine(1, euclidean, -1, bound, bound);
        double rounding = 4 * EPSILON * Linalg.norm(bound);
        for (int i = 0; i < bound.getNumElements(); i++) {
            // The projection leaves the flat factors of a product alone, and so adds no error to them.
            bound.data[i] = bound.data[i] == 0 ? 0 : rounding;
        }
    }

    private boolean isWithinBound() {
        DMatrixRMaj gradient = at.gradient();
        for (int i = 0; i < bound.getNumElements(); i++) {
            if (!(Math.abs(gradient.data[i]) <= bound.data[i])) {
                return false;
            }
        }
        return true;
    }
}
