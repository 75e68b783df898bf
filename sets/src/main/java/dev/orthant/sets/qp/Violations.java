package dev.orthant.sets.qp;

import dev.orthant.api.set.EmptySetException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the constraints that a point breaks by more than rounding, and settles those that no step can mend. */
final class Violations {
    private final WorkingSet held;
    private final Inequalities set;
    /** By constraint, the violation that has been put down to rounding in the data. */
    private final double[] waived;

    private final Sums exact = new Sums(1);
    /** The largest x at which a waiver was given. */
    private double waivedAt;

    Violations(WorkingSet held) {
        this.held = held;
        this.set = held.set;
        this.waived = new double[set.count()];
    }

    void forgetWaivers() {
        Arrays.fill(waived, 0);
        waivedAt = 0;
    }

    boolean isMember(double[] y) {
        for (int c = set.count() - 1; c >= 0; c--) {
            double excess = excess(c, y);
            if (excess > 0 && (c >= set.rows || isReal(c, y, 0))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the constraint that x breaks most, given how wrong x may be, or −1. */
    int worst(double doubt) {
        if (waivedAt > 0 && Rows.maxAbs(held.x, set.entries) < waivedAt / 16) {
            // What was rounding far away is a violation here.
            forgetWaivers();
        }
        int worst = -1;
        double largest = doubt;
        for (int c = 0; c < waived.length; c++) {
            double excess = held.sides[c] == 0 ? excess(c, held.x) : 0;
            if (excess > largest && isReal(c, held.x, doubt + waived[c])) {
                worst = c;
                largest = excess;
            }
        }
        return worst;
    }

    /** Returns the largest violation among the constraints that were waived. */
    double largestWaived() {
        double largest = 0;
        for (int c = 0; c < waived.length; c++) {
            largest = Math.max(largest, waived[c] > 0 ? excess(c, held.x) : 0);
        }
        return largest;
    }

    /** Returns 1 if x is above the upper bound, else −1. */
    int side(int constraint) {
        return set.value(constraint, held.x) > set.upper[constraint] ? 1 : -1;
    }

    /** Returns by how much x is beyond one bound, without cancellation. */
    double beyond(int constraint, int side, double[] x) {
        if (constraint >= set.rows) {
            return side * (x[constraint - set.rows] - set.bound(constraint, side));
        }
        exact.set(0, set.bound(constraint, side));
        exact.subtractDot(0, set.matrix, constraint, x);
        return -side * exact.get(0);
    }

    /**
     * Deals with a broken constraint whose normal the held ones oppose.
     *
     * @return whether the conflict is within rounding, and the constraint has been waived
     * @throws EmptySetException if the weights are a Farkas certificate
     */
    boolean waiveOrRefute(int constraint, int side, Normal normal) {
        double margin = -set.bound(constraint, side);
        double terms = Math.abs(margin) + set.terms(constraint, held.x);
        double bounds = Math.abs(margin);
        double total = 1;
        double blur = 0;
        for (int c = 0; c < waived.length; c++) {
            double weight = normal.weights[c];
            if (Math.abs(weight) > normal.noise()) {
                margin += weight * set.bound(c, held.sides[c]);
                bounds += Math.abs(weight * set.bound(c, held.sides[c]));
                terms += Math.abs(weight) * set.terms(c, held.x);
                total += Math.abs(weight);
            } else if (weight != 0) {
                blur += Math.abs(weight) * set.terms(c, held.x);
            }
        }
        // Bounds may have been computed at a point like x; but a far x says nothing of the set.
        double rounding = 1e-13 * Math.min(terms, bounds + 1e3 * total * set.typicalBound);
        if (side * margin > rounding && normal.cancels(constraint, normal.noise())) {
            throw new EmptySetException("The polyhedron is empty: the bounds on " + culprits(constraint, normal)
                    + " contradict each other.");
        }
        boolean isRounding = side * margin <= 1e-13 * terms + blur;
        if (isRounding) {
            waive(constraint, 2 * Math.abs(margin) + 4 * Rows.EPSILON * terms + blur + held.saddle.error());
        }
        return isRounding;
    }

    /** Waives a slight violation of a row that differs from the held ones only in its last digits: a step would be all noise. */
    boolean waivesEcho(int constraint, double excess, Normal normal) {
        boolean isEcho =
                !normal.isDependent() && normal.length() < 1e-12 && excess < 4e-12 * set.terms(constraint, held.x);
        if (isEcho) {
            waive(constraint, 2 * excess);
        }
        return isEcho;
    }

    private void waive(int constraint, double amount) {
        waived[constraint] = Math.max(4 * waived[constraint], amount);
        waivedAt = Math.max(waivedAt, Rows.maxAbs(held.x, set.entries));
    }

    private String culprits(int constraint, Normal normal) {
        List<String> names = IntStream.range(0, waived.length)
                .filter(c -> c == constraint || Math.abs(normal.weights[c]) > normal.noise())
                .mapToObj(set::name)
                .toList();
        int shown = Math.min(names.size(), 6);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }

    private double excess(int c, double[] x) {
        double value = set.value(c, x);
        return value > set.upper[c] ? value - set.upper[c] : value < set.lower[c] ? set.lower[c] - value : 0;
    }

    private boolean isReal(int c, double[] x, double allowance) {
        int side = set.value(c, x) > set.upper[c] ? 1 : -1;
        return beyond(c, side, x) > allowance + 2 * Rows.EPSILON * set.terms(c, x);
    }
}
