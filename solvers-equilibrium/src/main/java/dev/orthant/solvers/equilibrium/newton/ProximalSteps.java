package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/**
 * The proximal point method, with Newton steps on each F + σ(x − centre). Where they succeed, the centre moves and σ falls; where
 * they fail, σ rises. So it finds the boldest steps that Newton's method can take on a set that has no homotopy.
 */
final class ProximalSteps {
    private static final int MOST_CENTRES = 100;
    private static final double LEAST_PULL = 1e-13;
    private static final double MOST_PULL = 1e3;

    private final Walk walk;
    private final Merit merit;
    private final Watchdog newton;
    private final DMatrixRMaj centre;
    private final DMatrixRMaj scratch;
    private double pull;
    private int centres;
    private int steps;

    ProximalSteps(Walk walk, Merit merit, Watchdog newton) {
        this.walk = walk;
        this.merit = merit;
        this.newton = newton;
        this.centre = walk.x().createLike();
        this.scratch = centre.createLike();
    }

    /** Begins at the walk's point. */
    void begin() {
        centres = 0;
        recentre(0.1);
    }

    /** Takes a step, or tells that it has ended, with the merit as it found it. */
    boolean advance() {
        while (centres < MOST_CENTRES && pull > LEAST_PULL && pull < MOST_PULL) {
            if (steps > 0 && isNearEnough()) {
                recentre(pull / (steps <= 2 ? 5 : 2));
            } else if (newton.advance()) {
                steps++;
                return true;
            } else {
                walk.trial().moveTo(centre);
                boolean hasMoved = walk.accept();
                recentre(10 * pull);
                if (hasMoved) {
                    return true;
                }
            }
        }
        end();
        return false;
    }

    void end() {
        merit.pull(centre, 0);
    }

    /** The error of a proximal point is about its residual over σ, and must be less than the way made. */
    private boolean isNearEnough() {
        double residual = merit.write(walk.x(), walk.value(), scratch);
        Linalg.combine(1, walk.x(), -1, centre, scratch);
        return residual <= Math.min(1, pull) / 2 * Linalg.norm(scratch);
    }

    private void recentre(double sigma) {
        centres++;
        steps = 0;
        pull = sigma;
        centre.setTo(walk.x());
        merit.pull(centre, sigma);
        newton.restart(true);
    }
}
