package dev.orthant.api.internal;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** Shapes that must agree, and the magnitudes against which judges hold errors. */
public final class Sizes {
    /** An entry that is small beside the others is still wanted to this share of their size. */
    private static final double SMALL_ENTRY = 1e-2;
    /** A point that has shrunk by this factor is taken to be heading for 0, where digits have no meaning. */
    private static final double VANISHED = 1e-11;

    private Sizes() {}

    /** Compares rows and columns, whatever the names of parts. */
    public static boolean match(Shape first, Shape second) {
        return first.rows() == second.rows() && first.columns() == second.columns();
    }

    public static void requireFit(String key, ConvexSet set, Shape points) {
        Shape members = set.shape().orElse(points);
        if (!match(members, points)) {
            throw new InvalidInputException(
                    key, key + " holds points of size " + members + ", but must hold " + points);
        }
    }

    /** Returns the size of the region that a run has seen, up to 1, so that a far start loosens nothing. */
    public static double span(double largestEntrySeen) {
        return largestEntrySeen == 0 ? 1 : Math.min(1, largestEntrySeen);
    }

    /** Returns the magnitude that stands in for any smaller entry of x. */
    public static double floor(DMatrixRMaj x, double span) {
        return Math.max(SMALL_ENTRY * Math.min(1, rootMeanSquare(x)), VANISHED * span);
    }

    public static double rootMeanSquare(DMatrixRMaj x) {
        return Linalg.norm(x) / Math.sqrt(x.getNumElements());
    }

    /** Returns the sum of |x| |u| over the entries: how large the point is where u moves it. */
    public static double along(DMatrixRMaj x, DMatrixRMaj u) {
        double sum = 0;
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            sum += Math.abs(x.data[i] * u.data[i]);
        }
        return sum;
    }

    /** Returns the largest entry of a step, as a share of that entry of x or of the floor. */
    public static double largestShare(DMatrixRMaj step, DMatrixRMaj x, double floor) {
        double largest = 0;
        for (int i = 0, n = step.getNumElements(); i < n; i++) {
            largest = Math.max(largest, Math.abs(step.data[i]) / Math.max(floor, Math.abs(x.data[i])));
        }
        return largest;
    }

    /** Writes a random vector whose entries have the sizes of those of x, or of the floor. */
    public static void nudge(DMatrixRMaj x, double floor, RandomGenerator random, DMatrixRMaj out) {
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            out.data[i] = random.nextGaussian() * Math.max(floor, Math.abs(x.data[i]));
        }
    }
}
