package dev.orthant.models.certified;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Judges a sum of squares whose preconditioner is close to the inverse Hessian. The gradient's length in that metric is about
 * what a Newton step would gain, and it must be the sixteenth digit of the cost, or within the rounding of the residuals.
 */
public final class EnergyJudge implements Judge {
    private static final double ACCURACY = 1e-8;

    private final Iterate here;
    private final ToDoubleFunction<DMatrixRMaj> termSize;

    /** The function gives the length of the terms that cancel in the residuals at a point. */
    public EnergyJudge(Minimization problem, ToDoubleFunction<DMatrixRMaj> termSize, RunContext context) {
        this.here = problem.iterateAt(problem.shape().zeros(), context);
        this.termSize = termSize;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        here.moveTo(x);
        double residual = here.gradientNorm();
        if (!(residual > 0 && Double.isFinite(residual))) {
            return Assessment.of(here.cost(), residual, 0);
        }
        DMatrixRMaj unit = Dense.times(1 / residual, here.gradient());
        DMatrixRMaj step = here.newVector();
        here.precondition(unit, step);
        double reach = Math.sqrt(Linalg.dot(unit, step));
        double rounding = Math.ulp(1.0) * termSize.applyAsDouble(x);
        if (Math.sqrt(here.cost()) <= 50 * rounding) {
            return Assessment.of(here.cost(), residual, residual);
        }
        double wanted = ACCURACY * Math.sqrt(here.cost());
        return Assessment.of(here.cost(), residual, (wanted + 1000 * rounding) / reach)
                .withGoal((wanted / 2 + 50 * rounding) / reach);
    }
}
