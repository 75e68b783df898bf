package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;

/** Projected gradient steps from a point ahead of the iterate. The momentum is dropped whenever it turns uphill. */
public final class MomentumDescent extends Descent {
    private static final double GROWTH = 1.1;
    private static final int STEPS_TO_DRIFT = 200;

    private final Runway runway;
    private final Iterate ahead;
    private final DMatrixRMaj velocity;
    private final DMatrixRMaj scratch;
    private double weight = 1;
    private double nextStep;
    private long steps;

    public MomentumDescent(Problem problem, DMatrixRMaj start, RunContext context) {
        super(problem, start, context);
        this.runway = new Runway(terrain, start);
        this.ahead = here.copy();
        this.velocity = start.createLike();
        this.scratch = start.createLike();
    }

    @Override
    boolean advance() {
        if (++steps % STEPS_TO_DRIFT == 0 && runway.takeOff(here, trial)) {
            weight = 1;
            return true;
        }
        double first = nextStep > 0 ? nextStep : terrain.naturalStep(here);
        if (!(weight > 1 && leap(first))) {
            weight = 1;
            if (!search.majorize(here, first, 0.5, trial)) {
                return runway.takeOff(here, trial);
            }
        }
        Linalg.combine(1, trial.point(), -1, here.point(), velocity);
        // The first move may come from outside the set, and says nothing of the way within it.
        weight = steps > 1 && Linalg.dot(search.move(), velocity) > 0 ? nextWeight() : 1;

        nextStep = search.grownStep(GROWTH);
        return true;
    }

    /** Tries the step from the point ahead, where the cost may be undefined or misleading, as that lies outside the set. */
    private boolean leap(double first) {
        Linalg.combine(1, here.point(), (weight - 1) / nextWeight(), velocity, scratch);
        ahead.moveTo(scratch);
        return terrain.isSound(ahead)
                && search.majorize(ahead, first, 0.5, trial)
                && trial.cost() <= here.cost() + terrain.costNoise(ahead, Linalg.norm(velocity));
    }

    private double nextWeight() {
        return (1 + Math.sqrt(1 + 4 * weight * weight)) / 2;
    }

    @Override
    boolean forget() {
        boolean knew = nextStep > 0;
        nextStep = 0;
        return knew;
    }
}
