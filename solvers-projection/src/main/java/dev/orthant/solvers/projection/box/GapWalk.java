package dev.orthant.solvers.projection.box;

import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.solvers.projection.split.Gaps;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Searches half a squared gap. The images move in a straight line with the point, so one product with A serves the whole
 * search, and one with Aᵀ ends the step.
 */
final class GapWalk implements Walk {
    /** The images are made afresh once the sum of their past sizes, which bounds their drift, is this many times their size. */
    private static final double MOST_DRIFT = 100;

    private final SplitFeasibility problem;
    private final Limits limits;
    private final Gaps gaps;
    private final DMatrixRMaj[] images;
    private final DMatrixRMaj[] slant;
    private final DMatrixRMaj gradient;
    private DMatrixRMaj x;
    private DMatrixRMaj next;
    private double cost;
    private double residual;
    private double drift;

    GapWalk(SplitFeasibility problem, DMatrixRMaj start, Limits limits, RunContext context) {
        this.problem = problem;
        this.limits = limits;
        this.gaps = new Gaps(problem, false, context);
        this.images = gaps.newImages();
        this.slant = gaps.newImages();
        this.gradient = start.createLike();
        this.x = start.createLike();
        this.next = start.copy();
        measureAfresh();
        arrive();
    }

    @Override
    public DMatrixRMaj point() {
        return x;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public DMatrixRMaj gradient() {
        return gradient;
    }

    @Override
    public double residual() {
        return residual;
    }

    @Override
    public double[] units() {
        return ColumnUnits.of(problem);
    }

    @Override
    public double naturalStep() {
        double force = Linalg.norm(gradient);
        return 2 * cost / force / force;
    }

    @Override
    public boolean enter() {
        limits.clip(x, 0, x, next);
        if (MatrixFeatures_DDRM.isEquals(x, next)) {
            return false;
        }
        measureAfresh();
        return arrive();
    }

    @Override
    public boolean advance(DMatrixRMaj direction, DMatrixRMaj move) {
        gaps.apply(direction, slant);
        double t = SlopeSearch.along(
                new ImageRay(), Linalg.dot(gradient, direction), limits.longestStep(x, direction), ceiling());
        limits.clip(x, t, direction, next);
        if (!(t > 0) || MatrixFeatures_DDRM.isEquals(x, next)) {
            return false;
        }
        Linalg.scale(t, direction, move);
        double size = Linalg.norm(next);
        drift += size + Linalg.norm(move);
        if (drift > MOST_DRIFT * size || gaps.cost() == 0) {
            measureAfresh();
        }
        return arrive();
    }

    /** Returns the highest cost that rounding and inexact projections could pass off as the present one. */
    private double ceiling() {
        double size = 0;
        for (DMatrixRMaj image : images) {
            size += Linalg.norm(image);
        }
        return cost * (1 + 1e-8) + 1e-15 * size * Math.sqrt(cost);
    }

    private void measureAfresh() {
        gaps.moveTo(next);
        drift = 0;
    }

    private boolean arrive() {
        gaps.gradient(gradient);
        gaps.swapImages(images);
        cost = gaps.cost();
        residual = gaps.residual();
        DMatrixRMaj left = x;
        x = next;
        next = left;
        return true;
    }

    private final class ImageRay implements SlopeSearch.Ray {
        @Override
        public void moveTo(double t) {
            gaps.moveTo(images, t, slant);
        }

        @Override
        public double cost() {
            return gaps.cost();
        }

        @Override
        public double slope() {
            return gaps.slope(slant);
        }
    }
}
