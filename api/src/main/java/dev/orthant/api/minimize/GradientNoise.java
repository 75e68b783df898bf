package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** Tells, entry by entry, whether a gradient is down to its rounding, so that a stiff entry cannot excuse a soft one. */
final class GradientNoise {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int PROBES = 3;

    private GradientNoise() {}

    /** Tells whether the gradient is no more than what projecting the Euclidean one on the tangent space leaves behind. */
    static boolean isLeftByProjection(Iterate at) {
        return isWithin(at.gradient(), ofProjection(at));
    }

    /** Tells whether moving each entry by this share of its size, or of the floor, would explain the gradient. */
    static boolean isExplainedByNudge(Iterate at, double share, double floor) {
        DMatrixRMaj bound = ofProjection(at);
        DMatrixRMaj nudge = at.newVector();
        DMatrixRMaj effect = at.newVector();
        for (int probe = 0; probe < PROBES; probe++) {
            Linalg.gaussian(at.context().random(), nudge);
            for (int i = 0; i < nudge.getNumElements(); i++) {
                nudge.data[i] *= Math.max(floor, Math.abs(at.point().data[i]));
            }
            at.space().project(nudge, nudge);
            at.hessian(nudge, effect);
            for (int i = 0; i < bound.getNumElements(); i++) {
                bound.data[i] += share * Math.abs(effect.data[i]) + at.gradientError();
            }
        }
        return isWithin(at.gradient(), bound);
    }

    private static DMatrixRMaj ofProjection(Iterate at) {
        DMatrixRMaj normal = at.newVector();
        if (!at.problem().objective().isRiemannian()) {
            at.gradient();
            at.space().project(at.euclideanGradient(), normal);
            Linalg.combine(1, at.euclideanGradient(), -1, normal, normal);
        }
        double rounding = 4 * EPSILON * Linalg.norm(normal);
        for (int i = 0; i < normal.getNumElements(); i++) {
            // The projection leaves the flat factors of a product alone, and so adds no error to them.
            normal.data[i] = normal.data[i] == 0 ? 0 : rounding;
        }
        return normal;
    }

    private static boolean isWithin(DMatrixRMaj gradient, DMatrixRMaj bound) {
        for (int i = 0; i < bound.getNumElements(); i++) {
            if (!(Math.abs(gradient.data[i]) <= bound.data[i])) {
                return false;
            }
        }
        return true;
    }
}
