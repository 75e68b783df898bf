package dev.orthant.sets.curved;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.EmptySetException;
import java.util.Locale;
import org.ejml.data.DMatrixRMaj;

/**
 * Finishes what Dykstra's cycles are too slow for, by the method of multipliers on the same corrections. A growing penalty
 * copes with far points, and rescaled corrections with parts that touch or cross at a small angle.
 */
final class MultiplierMethod {
    private static final int MAX_ROUNDS = 100;
    private static final int MAX_EVALUATIONS = 30_000;
    private static final int PATIENCE = 5;

    /** A stiffer penalty, beside the corrections, would cost the answer more digits. */
    private static final double STIFFEST = 1e5;

    private static final double FASTEST_GROWTH = 10;

    final DMatrixRMaj best;

    private final Corrections corrections;
    private final PenalizedDistance inner;
    private final DMatrixRMaj scratch;
    private final DMatrixRMaj earlier;

    MultiplierMethod(Corrections corrections, RunContext context) {
        this.corrections = corrections;
        this.inner = new PenalizedDistance(corrections, context);
        this.best = corrections.y.createLike();
        this.scratch = best.createLike();
        this.earlier = best.createLike();
    }

    /** Leaves the projection in best, and returns its error. */
    double run(DMatrixRMaj start) {
        DMatrixRMaj x = inner.x;
        x.setTo(start);
        best.setTo(start);
        double leastError = Double.POSITIVE_INFINITY;
        double penalty = 10;
        double trust = 1;
        double previousGap = Double.POSITIVE_INFINITY;
        long lastEvaluation = inner.evaluations() + MAX_EVALUATIONS;
        for (int round = 0, idle = 0;
                round < MAX_ROUNDS && idle < PATIENCE && inner.evaluations() < lastEvaluation;
                round++) {
            boolean isSolved = inner.minimize(penalty);
            double gap = inner.gap();
            double noise = corrections.noise();
            if (!Double.isFinite(gap + noise)) {
                break;
            }
            for (Part part : corrections.parts) {
                Linalg.scale(penalty, part.normal, part.correction);
            }
            requireRoom(x);
            double total = corrections.total();
            double scale = Math.max(Linalg.norm(x), total / penalty);
            // A gradient at its rounding moves x little where the corrections are long, as they then bend the cost.
            double unsolved = inner.slope() / (inner.slope() <= 30 * inner.rounding() ? Math.max(1, total / scale) : 1);
            double error = (gap + noise / 4) * corrections.sharpness(x) + (Double.isNaN(unsolved) ? 0 : unsolved);
            boolean isSlow = gap > previousGap / 10 && gap > noise;
            trust = gap > 2 * previousGap && gap > 100 * noise ? trust / 4 : Math.min(1, 1.5 * trust);
            double bending = trust * bending(x);
            double stiffness = isSlow && isSolved && round > 1 ? 1 + bending : 1;
            DMatrixRMaj outer = corrections.rescale(x, stiffness);
            if (outer != null) {
                double rounding = (4 * Vectors.EPSILON * corrections.total() + inner.slope()) / stiffness + 100 * noise;
                error = Math.max(error, Vectors.between(outer, x) - rounding);
                if (stiffness > 1 && corrections.total() > FASTEST_GROWTH * total) {
                    corrections.scale(FASTEST_GROWTH * total / corrections.total());
                }
            } else {
                corrections.scale(FASTEST_GROWTH);
            }
            idle = error < 0.9 * leastError || gap > 1e4 * noise ? 0 : idle + 1;
            if (error < leastError) {
                leastError = error;
                best.setTo(corrections.parts.get(corrections.parts.size() - 1).foot);
            }
            if (isSolved && gap <= 2 * noise && error <= 300 * noise && (total <= 10 * penalty * scale || gap == 0)) {
                break;
            }
            double growth = total > 0 ? corrections.total() / total : 1;
            double reach = corrections.total() / Math.max(Linalg.norm(x), 1e-6 * scale);
            if (growth > 1.2) {
                penalty = Math.max(penalty, Math.min(penalty * growth, 10 * reach));
            } else if (isSolved && isSlow && gap > 10 * noise) {
                penalty = Math.max(penalty, Math.min(10 * penalty, STIFFEST * Math.max(1, reach)));
            }
            previousGap = gap;
        }
        return leastError;
    }

    /** Returns what the parts' curvatures add to the Hessian of the Lagrangian, along the latest move of x. */
    private double bending(DMatrixRMaj x) {
        double moved = Vectors.between(x, earlier);
        earlier.setTo(x);
        double bending = 0;
        for (Part part : corrections.parts) {
            bending += Linalg.norm(part.correction) * part.curvature(moved);
        }
        return bending;
    }

    /** The supporting half-spaces contradict each other if their normals cancel to rounding while a gap remains. */
    private void requireRoom(DMatrixRMaj x) {
        double lengths = 0;
        double depth = 0;
        for (Part part : corrections.parts) {
            lengths += Linalg.norm(part.normal);
        }
        for (Part part : corrections.parts) {
            Linalg.combine(1 / lengths, x, -1 / lengths, part.foot, scratch);
            depth += Linalg.dot(part.normal, scratch);
        }
        scratch.zero();
        for (Part part : corrections.parts) {
            Linalg.combine(1, scratch, 1, part.normal, scratch);
        }
        double tilt = (Linalg.norm(scratch) + corrections.noise()) / lengths;
        // No member lies within depth / tilt of x.
        if (tilt <= 1e-12 && depth > 100 * corrections.noise() && depth > 100 * tilt * Linalg.norm(x)) {
            throw new EmptySetException(String.format(
                    Locale.ROOT,
                    "The intersection is empty: every point is at least %.3g from one of its sets.",
                    depth));
        }
    }
}
