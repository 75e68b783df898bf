package dev.orthant.solvers.projection.box;

import dev.orthant.api.set.Bounds;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The bounds of a box, in arrays. */
final class Limits {
    final double[] lower;
    final double[] upper;

    Limits(Bounds bounds, int size) {
        this.lower = new double[size];
        this.upper = new double[size];
        Arrays.setAll(lower, bounds::lower);
        Arrays.setAll(upper, bounds::upper);
    }

    /** Writes the projection of x + t d; out may be x. */
    void clip(DMatrixRMaj x, double t, DMatrixRMaj d, DMatrixRMaj out) {
        double[] from = x.data;
        double[] along = d.data;
        double[] to = out.data;
        for (int i = 0; i < lower.length; i++) {
            to[i] = Math.min(upper[i], Math.max(lower[i], from[i] + t * along[i]));
        }
    }

    /** Returns the longest t, but at least 1, for which x + t d is in the box. */
    double longestStep(DMatrixRMaj x, DMatrixRMaj d) {
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lower.length && longest > 1; i++) {
            double along = d.data[i];
            if (along != 0) {
                longest = Math.min(longest, ((along > 0 ? upper[i] : lower[i]) - x.data[i]) / along);
            }
        }
        return Math.max(1, longest);
    }
}
