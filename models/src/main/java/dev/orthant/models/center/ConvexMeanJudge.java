package dev.orthant.models.center;

import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;

/**
 * Where the curvature is nowhere positive, a sum of squared distances of total weight W bends by at least 2W. So the gradient
 * over 2W bounds the distance to the one mean, and nothing more need be asked.
 */
public final class ConvexMeanJudge implements Judge {
    private final DistanceSum sum;
    private final Iterate here;

    public ConvexMeanJudge(DistanceSum sum, Minimization problem, RunContext context) {
        this.sum = sum;
        this.here = problem.iterateAt(problem.shape().zeros(), context);
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        here.moveTo(x);
        double stiffness = 2 * sum.points().totalWeight();
        double pull = sum.pull(here.cost());
        double size = sum.ruler().size(here.space());
        double rounding = Math.ulp(1.0) * (16 * pull + 4 * stiffness * size);
        double scale = Math.min(pull, stiffness * Math.max(size, 1e-3 * pull / stiffness));
        return Assessment.of(here.cost(), here.gradientNorm(), Math.max(rounding, 1e-7 * scale))
                .withGoal(Math.max(rounding, 1e-9 * scale));
    }
}
