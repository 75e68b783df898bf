package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Moves a walk's trial point to y = P(x − tF(x)), with t fixed or fitted to how much F changes between x and y.
 *
 * <p>Law: adaptive steps use only ratios, so scaling F or x changes no iterate beyond rounding.
 */
public final class ForwardStep {
    private static final int MOST_TRIALS = 400;
    private static final double GROWTH = 2;
    /** The most by which one trial may move t; a change of F over a long way says little about a short one. */
    private static final double LEAP = 100;
    /** Projecting from much farther than the point's size costs digits, except on a box. */
    private static final double FARTHEST = 1e6;

    /** What a step must not exceed, where d = y − x and D = F(y) − F(x). */
    public enum Rule {
        /** t ≤ 0.9 ‖d‖/‖D‖. */
        LIPSCHITZ(0.65, 0.9),
        /** t ≤ 1.8 ⟨D, d⟩/‖D‖², under which the next step is shorter than this one. */
        COCOERCIVE(1, 1.8);

        private final double aim;
        private final double most;

        Rule(double aim, double most) {
            this.aim = aim;
            this.most = most;
        }
    }

    private final Walk walk;
    private final @Nullable Double fixed;
    private final Rule rule;
    private final DMatrixRMaj move;
    private final DMatrixRMaj change;
    private double length;
    private double next;

    public ForwardStep(Walk walk, @Nullable Double fixed, Rule rule) {
        this.walk = walk;
        this.fixed = fixed;
        this.rule = rule;
        this.move = walk.x().createLike();
        this.change = walk.x().createLike();
    }

    /** Returns the t of the latest search. */
    public double length() {
        return length;
    }

    /** Makes the next search begin well below the latest step. */
    void retreat() {
        next = length / 4;
    }

    /** Finds y, and tells whether it differs from x. With an adaptive step F is finite there. */
    public boolean search() {
        if (fixed != null) {
            length = fixed;
            walk.tryProjected(walk.x(), -length, walk.value());
            return walk.isTrialNew();
        }
        double force = Linalg.norm(walk.value());
        double full = force > 0 ? Math.min(walk.size() / force, 1e300) : 1;
        boolean isFirst = next == 0;
        boolean hasShrunk = false;
        length = isFirst ? full : Math.min(next, walk.bounds() == null ? FARTHEST * full : 1e300);
        for (int k = 0; k < MOST_TRIALS && length > 0; k++) {
            walk.tryProjected(walk.x(), -length, walk.value());
            if (!walk.isTrialNew()) {
                // Either x is a solution, or the step is lost in its rounding.
                if (hasShrunk || length >= full) {
                    return false;
                }
                length = Math.min(full, LEAP * length);
                continue;
            }
            double limit = walk.isTrialFinite() ? limit() : Double.NaN;
            if (length <= rule.most * limit) {
                next = Math.min((isFirst ? LEAP : GROWTH) * length, rule.aim * limit);
                return true;
            }
            hasShrunk = true;
            length = Double.isNaN(limit) ? length / 4 : Math.max(length / LEAP, rule.aim * limit);
        }
        return leavesForSet();
    }

    /** From outside the set even the shortest step is a jump, along which F may change by any amount. */
    private boolean leavesForSet() {
        length = 0;
        next = 0;
        walk.tryProjected(walk.x(), 0, walk.value());
        return walk.isTrialNew() && walk.isTrialFinite();
    }

    private double limit() {
        Linalg.combine(1, walk.trial().point(), -1, walk.x(), move);
        Linalg.combine(1, walk.trial().value(), -1, walk.value(), change);
        double distance = Linalg.norm(move);
        double shift = Linalg.norm(change);
        if (rule == Rule.LIPSCHITZ || shift == 0) {
            return distance / shift;
        }
        CommonOps_DDRM.divide(move, distance);
        double cosine = Linalg.dot(move, change) / shift;
        // Where F is not monotone no step contracts, and a modest one at least follows the flow.
        return (cosine > 1e-8 ? cosine : 0.1) * distance / shift;
    }
}
