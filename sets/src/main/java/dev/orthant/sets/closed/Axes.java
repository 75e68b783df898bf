package dev.orthant.sets.closed;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** An ellipsoid about 0 whose axes are those of the coordinates. */
public final class Axes {
    private static final int MOST_STEPS = 200;

    private final double unit;
    private final double[] lengths;

    /** Takes the half-lengths, which are finite and above 0. */
    public Axes(String key, double[] given) {
        unit = Vectors.unit(Arrays.stream(given).max().orElseThrow());
        lengths = Arrays.stream(given).map(length -> length / unit).toArray();
        if (!Arrays.stream(lengths).allMatch(length -> length > 1e-100)) {
            throw new InvalidInputException(key, "the longest axis must be less than 1e100 times the shortest");
        }
    }

    /** Returns false, leaving z alone, if it is a member; otherwise projects it in place. */
    public boolean shrink(DMatrixRMaj z) {
        double gauge = 0;
        for (int i = 0; i < lengths.length; i++) {
            double share = z.data[i] / unit / lengths[i];
            gauge += share * share;
        }
        if (gauge <= 1 + 4 * Sum.EPSILON) {
            return false;
        }
        // From so far away only the direction matters.
        double divisor = Math.max(unit, Linalg.maxAbs(z) / 1e250);
        double multiplier = 0;
        for (int i = 0; i < lengths.length; i++) {
            z.data[i] *= lengths[i];
            z.data[i] /= divisor;
            multiplier = Math.max(multiplier, Math.abs(z.data[i]) - lengths[i] * lengths[i]);
        }
        multiplier = solve(z.data, multiplier);
        for (int i = 0; i < lengths.length; i++) {
            z.data[i] = unit * (lengths[i] * (z.data[i] / (lengths[i] * lengths[i] + multiplier)));
        }
        return true;
    }

    /**
     * Finds the λ at which u = w / (a² + λ) has length 1. Since 1/‖u‖ is concave and nearly straight, Newton's method on it
     * rises to the root from a start at which no entry of u exceeds 1.
     */
    private double solve(double[] w, double start) {
        double multiplier = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double squares = 0;
            double slope = 0;
            for (int i = 0; i < lengths.length; i++) {
                double inverse = 1 / (lengths[i] * lengths[i] + multiplier);
                double u = w[i] * inverse;
                squares += u * u;
                slope += u * u * inverse;
            }
            double next = multiplier + (Math.sqrt(squares) - 1) * squares / slope;
            if (!(next > multiplier && squares > 1 + 2 * Sum.EPSILON)) {
                break;
            }
            multiplier = next;
        }
        return multiplier;
    }

    /** Replaces c, which is not 0, with the member that goes furthest along it. */
    public void furthest(DMatrixRMaj c) {
        for (int i = 0; i < lengths.length; i++) {
            c.data[i] *= lengths[i];
        }
        double length = Linalg.norm(c);
        for (int i = 0; i < lengths.length; i++) {
            c.data[i] = c.data[i] / length * lengths[i] * unit;
        }
    }
}
