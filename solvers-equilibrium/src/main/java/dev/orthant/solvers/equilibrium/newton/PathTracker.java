package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.Bounds;
import dev.orthant.solvers.equilibrium.linear.Jacobian;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Follows a {@link Homotopy} by predictions along its tangent and corrections across it. Lengths are relative changes, so scales
 * do not matter, and the sign of the determinant tells which way τ runs.
 */
final class PathTracker {
    private static final int MOST_CORRECTIONS = 5;
    private static final int FIRST_CORRECTIONS = 30;
    /** Strides are logarithms of the factor by which a positive unknown may change. */
    private static final double LONGEST_STRIDE = 4;

    private static final double SHORTEST_STRIDE = 1e-4;

    private final Walk walk;
    private final Jacobian jacobian;
    private final Homotopy path;
    private final int n;
    private final DMatrixRMaj x;
    private final double[] state;
    private final double[] correction;
    private final double[] slope;
    private final double[] anchor;
    private final double[] heading;
    private double tolerance;
    private double span;
    private double size;
    private double stride;
    private int steps;
    private boolean wasTurned;
    private double remaining;
    private double offeredAt;

    PathTracker(Walk walk, Jacobian jacobian, Homotopy path) {
        this.walk = walk;
        this.jacobian = jacobian;
        this.path = path;
        this.x = walk.x().createLike();
        this.n = x.getNumElements();
        this.state = new double[path.length];
        this.correction = new double[path.length];
        this.slope = new double[path.length];
        this.anchor = new double[path.length];
        this.heading = new double[path.length];
    }

    /**
     * Begins a path near the walk's point, and tells whether the operator is finite there.
     *
     * @param distance the size of a typical entry
     * @param closeness the largest relative correction at which a point counts as on the path
     */
    boolean begin(double distance, double closeness) {
        span = distance;
        size = distance;
        tolerance = closeness;
        stride = 1;
        steps = 0;
        wasTurned = false;
        offeredAt = 1;
        x.setTo(walk.x());
        path.place(x, distance, walk.context().random());
        if (!visit()) {
            return false;
        }
        path.start(walk.trial().value(), state);
        return true;
    }

    /** Moves the walk to the next point of the path, and tells whether there is one. */
    boolean advance() {
        while (steps < 200 / tolerance && stride >= SHORTEST_STRIDE && (steps == 0 || path.weight(anchor) > 1e-40)) {
            if (steps > 0) {
                add(anchor, longestStep(anchor, heading, stride, Double.MAX_VALUE), heading, state);
            }
            int corrections = correct();
            if (corrections >= 0 && isOnward()) {
                settle();
                stride = Math.min(LONGEST_STRIDE, stride * (corrections <= 1 ? 2 : corrections == 2 ? 1.3 : 0.8));
                if (walk.accept()) {
                    return true;
                }
            } else if (steps == 0) {
                return false;
            } else {
                stride /= 3;
            }
        }
        return false;
    }

    /** Tells, once for each hundredfold fall of τ, that so little of the path seems left that Newton steps may finish it. */
    boolean offersFinish() {
        boolean isNear = !wasTurned && remaining < 0.03 && path.weight(anchor) < offeredAt / 100;
        offeredAt = isNear ? path.weight(anchor) : offeredAt;
        return isNear;
    }

    /** Returns the number of corrections made before the next was small, or −1. */
    private int correct() {
        for (int k = 0; k <= (steps == 0 ? FIRST_CORRECTIONS : MOST_CORRECTIONS); k++) {
            System.arraycopy(state, 0, x.data, 0, n);
            if (!visit() || !path.linearise(state, walk.trial().value(), correction, slope)) {
                return -1;
            }
            if (steps > 0) {
                add(correction, -inner(correction, heading) / inner(slope, heading), slope, correction);
            }
            double error = largestChange(correction);
            if (!Double.isFinite(error)) {
                return -1;
            }
            if (error <= tolerance) {
                return k;
            }
            add(state, longestStep(state, correction, 2.5, 1), correction, state);
        }
        return -1;
    }

    /** Near a turn, a tangent that points back shows a jump to another stretch of the path. */
    private boolean isOnward() {
        boolean isTurned = path.hasTurned();
        return steps == 0 || !(isTurned || wasTurned) || (isTurned == (inner(slope, heading) > 0));
    }

    private void settle() {
        steps++;
        wasTurned = path.hasTurned();
        add(state, 1, correction, anchor);
        Arrays.setAll(heading, i -> wasTurned ? slope[i] : -slope[i]);
        // Half the old size lets a free entry pass through 0.
        size = Math.max(size / 2, Linalg.norm(x) / Math.sqrt(n));
        remaining = 0;
        for (int i = 0; i < n; i++) {
            remaining = Math.max(remaining, Math.abs(slope[i]) / Math.max(Math.abs(state[i]), size + 1e-3 * span));
        }
    }

    private boolean visit() {
        Bounds box = walk.bounds();
        for (int i = 0; box != null && i < n; i++) {
            // Distances from bounds are kept apart from x, which rounding may carry across.
            x.data[i] = Math.max(box.lower(i), Math.min(box.upper(i), x.data[i]));
        }
        walk.trial().moveTo(x);
        return walk.isTrialFinite() && jacobian.moveTo(walk.trial());
    }

    /** Returns the step, up to a limit, that changes no unknown by more than a stride. */
    private double longestStep(double[] from, double[] direction, double logFactor, double limit) {
        double rise = Math.expm1(logFactor);
        double fall = -Math.expm1(-logFactor);
        double step = limit;
        for (int i = 0; i < from.length; i++) {
            double most = i >= path.firstPositive && direction[i] < 0 ? fall : rise;
            step = Math.min(step, most * magnitude(from, i) / Math.abs(direction[i]));
        }
        return step;
    }

    private double largestChange(double[] direction) {
        double largest = 0;
        for (int i = 0; i < state.length; i++) {
            largest = Math.max(largest, Math.abs(direction[i]) / magnitude(state, i));
        }
        return largest;
    }

    private double inner(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            double magnitude = magnitude(anchor, i);
            sum += u[i] / magnitude * (v[i] / magnitude);
        }
        return sum;
    }

    /** The rows' values and multipliers follow from the rest, and so do not count. */
    private double magnitude(double[] at, int i) {
        if (i < n) {
            return Math.max(size, Math.abs(at[i]));
        }
        return i < path.firstPositive ? Double.POSITIVE_INFINITY : at[i];
    }

    private static void add(double[] from, double step, double[] direction, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = from[i] + step * direction[i];
        }
    }
}
