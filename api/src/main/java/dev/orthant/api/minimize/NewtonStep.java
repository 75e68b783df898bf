package dev.orthant.api.minimize;

import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;

/**
 * What a few conjugate gradient steps reveal of the Newton step at a point.
 *
 * @param change the largest change of an entry, as a share of that entry or of a floor
 * @param first the length of the step along the gradient alone
 * @param promisesNothing whether that first step is negligible, and the whole one gains less than the cost's rounding
 * @param isSingular whether some direction bends no more than the gradient's own error explains
 */
record NewtonStep(double change, double first, boolean promisesNothing, boolean isSingular) {
    private static final double EPSILON = Math.ulp(1.0);

    /** The sizes against which a step is held: the share that counts as small, the least entry, and the region's width. */
    record Scale(double accuracy, double floor, double span) {}

    /** Solves until the step is known to be too long, or the products are spent. The gradient must not be 0. */
    static NewtonStep at(Iterate here, Krylov krylov, int products, Scale scale) {
        double slope = here.gradientNorm() + here.gradientError();
        double rounding = EPSILON * Math.abs(here.cost());
        double first = 0;
        double change = 0;
        double greatest = 0;
        boolean idle = true;
        boolean singular = false;
        krylov.reset(here.gradient(), here.gradientNorm());
        for (int k = 0; k < products && (change <= scale.accuracy || idle); k++) {
            double curvature = Math.abs(krylov.measure());
            greatest = Math.max(greatest, curvature);
            singular |= curvature <= 1e-14 * greatest + 10 * slope / Math.max(scale.span, Linalg.norm(here.point()));
            if (!(curvature > 0 && Double.isFinite(curvature))) {
                // Flat in what is left of the gradient: harmless only if that is rounding too.
                idle &= k > 0 && krylov.remainder() * slope * scale.span <= rounding;
                return new NewtonStep(Double.POSITIVE_INFINITY, first, idle, singular);
            }
            boolean more = krylov.advance();
            change = Math.max(change, slope * Sizes.largestShare(krylov.solution(), here.point(), scale.floor));
            if (k == 0) {
                first = slope / curvature;
                idle = slope * Sizes.largestShare(krylov.solution(), here.point(), scale.span) <= scale.accuracy / 100;
            }
            idle &= slope * Math.abs(here.space().inner(here.gradient(), krylov.solution())) <= rounding;
            if (!more) {
                break;
            }
        }
        return new NewtonStep(change, first, idle, singular);
    }
}
