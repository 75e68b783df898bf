package dev.orthant.solvers.projection.box;

import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.RunContext;
import dev.orthant.solvers.projection.descent.Terrain;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Takes the steps of a {@link GapWalk} where the images stay with their rows, so that each trial is a pass. */
final class BlockWalk implements Walk {
    private static final double ROUNDING = 1e-8;

    private final BlockFeasibility problem;
    private final Terrain terrain;
    private final Limits limits;
    private final DMatrixRMaj scratch;
    private Iterate here;
    private Iterate trial;

    BlockWalk(BlockFeasibility problem, DMatrixRMaj start, Limits limits, RunContext context) {
        this.problem = problem;
        this.terrain = new Terrain(problem, context);
        this.limits = limits;
        this.scratch = start.createLike();
        this.here = terrain.iterateAt(start);
        this.trial = here.copy();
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
        return ColumnUnits.of(problem);
    }

    @Override
    public double naturalStep() {
        return terrain.naturalStep(here);
    }

    @Override
    public boolean enter() {
        return terrain.enter(here, trial) && arrive();
    }

    @Override
    public boolean advance(DMatrixRMaj direction, DMatrixRMaj move) {
        double t = SlopeSearch.along(
                new PassRay(direction),
                Linalg.dot(gradient(), direction),
                limits.longestStep(point(), direction),
                cost() * (1 + ROUNDING));
        if (!(t > 0) || MatrixFeatures_DDRM.isEquals(point(), trial.point())) {
            return false;
        }
        Linalg.scale(t, direction, move);
        return arrive();
    }

    private boolean arrive() {
        trial.gradient();
        Iterate left = here;
        here = trial;
        trial = left;
        return true;
    }

    private final class PassRay implements SlopeSearch.Ray {
        private final DMatrixRMaj direction;

        PassRay(DMatrixRMaj direction) {
            this.direction = direction;
        }

        @Override
        public void moveTo(double t) {
            limits.clip(here.point(), t, direction, scratch);
            trial.moveTo(scratch);
        }

        @Override
        public double cost() {
            return trial.cost();
        }

        @Override
        public double slope() {
            return Linalg.dot(trial.gradient(), direction);
        }
    }
}
