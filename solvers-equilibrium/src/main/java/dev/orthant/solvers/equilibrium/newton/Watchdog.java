package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.linear.NewtonSystem;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/**
 * Projected Newton steps. Full steps may raise the merit a few times in a row, as they do while the active set settles; if that
 * does not pay, it returns to the best point and searches along damped steps. It gives up when the merit stops halving.
 */
final class Watchdog {
    private static final int MOST_STEPS = 2000;
    private static final int MOST_HALVINGS = 12;
    private static final double LEAST_DAMPING = 1e-8;
    /** A step longer than this multiple of the point must gain nearly all that it promises. */
    private static final double WILDEST = 1e4;

    private final Walk walk;
    private final Merit merit;
    private final NewtonSystem system;
    private final Direction direction;
    private final DMatrixRMaj best;
    private final DMatrixRMaj bestValue;
    private final DMatrixRMaj residual;
    private final DMatrixRMaj step;
    private final DMatrixRMaj scratch;
    private boolean isBrief;
    private boolean isCareful;
    private int steps;
    private int rises;
    private int sinceHalving;
    private double gain;
    private double latest;
    private double lastSize;
    private double accuracy;

    Watchdog(Walk walk, Merit merit, NewtonSystem system, Direction direction) {
        this.system = system;
        this.walk = walk;
        this.merit = merit;
        this.direction = direction;
        this.best = walk.x().createLike();
        this.bestValue = best.createLike();
        this.residual = best.createLike();
        this.step = best.createLike();
        this.scratch = best.createLike();
    }

    /** Begins at the walk's point. A brief attempt is only meant to finish from nearby. */
    void restart(boolean brief) {
        isBrief = brief;
        isCareful = false;
        steps = 0;
        rises = 0;
        sinceHalving = 0;
        gain = 1;
    }

    /** Tells whether the merit, when last measured, was as small as rounding allows. */
    boolean isAtRounding() {
        return latest <= 1e-14 * walk.size();
    }

    /** Takes a step, or tells that it has given up, at its best point. */
    boolean advance() {
        if (!merit.refresh()) {
            return retreat();
        }
        double record = steps == 0 ? Double.POSITIVE_INFINITY : merit.write(best, bestValue, scratch);
        double now = merit.write(walk.x(), walk.value(), residual);
        keepScore(now, record);
        latest = now;
        boolean isSpent = steps++ > MOST_STEPS || sinceHalving > (isBrief ? 4 : 10);
        if (isSpent || (!isCareful && rises > (isBrief ? 2 : 4)) || !(now > 0)) {
            return retreat();
        }
        if (!(isBrief && isCareful)) {
            double damping = Math.max(LEAST_DAMPING, Math.min(1, now / walk.size()));
            // Far from a solution the active set is wrong anyway, and damping spares GMRES most of its work.
            double least = system.isIterative() && !isCareful ? now / (now + Linalg.norm(walk.x())) / 10 : 0;
            if (search(least, now) || search(Math.max(LEAST_DAMPING, 1e-3 * damping), now) || search(damping, now)) {
                return walk.accept();
            }
        }
        return retreat();
    }

    private void keepScore(double now, double record) {
        sinceHalving++;
        rises++;
        if (now < record) {
            best.setTo(walk.x());
            bestValue.setTo(walk.value());
            rises = 0;
            gain *= now / record;
        }
        // Climbing away from a pole, steps multiply the point while the merit hardly falls.
        boolean hasGrown = rises == 0 && walk.size() > 10 * lastSize;
        lastSize = walk.size();
        if (gain < 0.5 || hasGrown) {
            gain = 1;
            sinceHalving = 0;
        }
        // Linear equations are solved well only once that has begun to pay.
        double ratio = steps == 0 ? 1 : now / record;
        accuracy = ratio < 0.03 ? Math.max(1e-6, 10 * ratio * ratio) : 1e-2;
        accuracy = merit.pull() > 0 ? Math.min(accuracy, 1e-3) : accuracy;
    }

    private boolean retreat() {
        if (steps == 0) {
            return false;
        }
        if (!isCareful) {
            isCareful = true;
            sinceHalving = 0;
        }
        walk.trial().moveTo(best);
        return walk.accept();
    }

    private boolean search(double damping, double now) {
        if (!direction.find(residual, damping + merit.pull(), accuracy, step)) {
            return false;
        }
        double reach = walk.size() / Linalg.norm(step);
        double share = Math.min(1, 1e20 * reach);
        for (int k = 0; k < MOST_HALVINGS; k++) {
            walk.tryProjected(walk.x(), share, step);
            if (!walk.isTrialNew()) {
                return false;
            }
            if (walk.isTrialFinite()) {
                double then = merit.write(walk.trial().point(), walk.trial().value(), scratch);
                boolean isWild = share > WILDEST * reach;
                boolean mayRise = !isCareful && k == 0 && !isWild && Double.isFinite(then);
                if (then < (1 - (isWild ? 0.7 : 1e-4) * share) * now || mayRise) {
                    return true;
                }
            }
            share = k < 2 ? share / 2 : Math.min(share / 2, 4 * reach);
        }
        return false;
    }
}
