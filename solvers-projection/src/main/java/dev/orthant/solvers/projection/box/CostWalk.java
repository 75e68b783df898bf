package dev.orthant.solvers.projection.box;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.solvers.projection.descent.Terrain;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Searches any cost: back by interpolation until it falls enough, or onwards, bending at the bounds, while it stays steep. */
final class CostWalk implements Walk {
    private static final double SUFFICIENT = 1e-4;
    private static final double STILL_STEEP = 0.9;
    private static final double STRETCH = 4;
    private static final int MOST_TRIALS = 200;
    private static final int MOST_STRETCHES = 10;

    private final Terrain terrain;
    private final Limits limits;
    private final DMatrixRMaj scratch;
    private Iterate here;
    private Iterate trial;
    private Iterate best;
    private double slope;
    private double bend;

    CostWalk(Problem problem, DMatrixRMaj start, Limits limits, RunContext context) {
        this.terrain = new Terrain(problem, context);
        this.limits = limits;
        this.scratch = start.createLike();
        this.here = terrain.iterateAt(start);
        this.trial = here.copy();
        this.best = here.copy();
    }

    @Override
    public DMatrixRMaj point() {
        return here.point();
    }

    @Override
    public double cost() {
        return here.cost();
    }

    @Override
    public DMatrixRMaj gradient() {
        return here.gradient();
    }

    @Override
    public double residual() {
        return terrain.residual(here);
    }

    @Override
    public double[] units() {
        return ColumnUnits.ones(Shape.of(scratch));
    }

    @Override
    public double naturalStep() {
        return terrain.naturalStep(here);
    }

    @Override
    public boolean enter() {
        return terrain.enter(here, best) && arrive();
    }

    @Override
    public boolean advance(DMatrixRMaj direction, DMatrixRMaj move) {
        double t = 1;
        for (int trials = 0; !tries(t, direction, 0); trials++) {
            if (trials == MOST_TRIALS || !(slope < 0)) {
                return false;
            }
            t *= bend > 0 ? Math.max(0.1, Math.min(0.5, -slope / (2 * bend))) : 0.25;
        }
        for (int k = 0; k < MOST_STRETCHES && t >= 1 && isStillSteep(); k++) {
            t *= STRETCH;
            if (!tries(t, direction, slope + bend)) {
                break;
            }
        }
        Linalg.combine(1, best.point(), -1, here.point(), move);
        return arrive();
    }

    /** Makes the point at this step the best, if the change of the cost there undercuts the one given. */
    private boolean tries(double t, DMatrixRMaj direction, double changeToBeat) {
        limits.clip(here.point(), t, direction, scratch);
        if (t > 1 && MatrixFeatures_DDRM.isEquals(scratch, best.point())) {
            return false;
        }
        trial.moveTo(scratch);
        Linalg.combine(1, scratch, -1, here.point(), scratch);
        slope = Linalg.dot(here.gradient(), scratch);
        bend = slope < 0 ? terrain.bend(here, trial, scratch) : Double.NaN;
        if (!(slope + bend < changeToBeat + SUFFICIENT * slope && terrain.isSound(trial))) {
            return false;
        }
        terrain.learn();
        Iterate beaten = best;
        best = trial;
        trial = beaten;
        return true;
    }

    private boolean isStillSteep() {
        return Linalg.dot(best.gradient(), scratch) < STILL_STEEP * slope;
    }

    private boolean arrive() {
        best.gradient();
        Iterate left = here;
        here = best;
        best = left;
        return true;
    }
}
