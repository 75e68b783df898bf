package dev.orthant.api.minimize;

import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Judges by the Gauss-Newton step, which is exact in its scaling where Krylov steps on a fit's Hessian would drown. Where the
 * Jacobian is singular, the general judge decides, unless a parameter has run off to where it no longer matters.
 */
final class LeastSquaresJudge implements Judge {
    private static final double ACCURACY = 1e-8;

    private final LeastSquares problem;
    private final StationarityJudge general;
    private final boolean isSmooth;
    private final Iterate here;
    private final Iterate probe;
    private double @Nullable [] firstLengths;

    LeastSquaresJudge(LeastSquares problem, RunContext context) {
        this.problem = problem;
        this.general = new StationarityJudge(
                problem.minimization, context.nested(context.random().nextLong(), () -> {}));
        this.isSmooth = problem.residuals.as(Differentiable.class).isPresent()
                && problem.residuals.as(Nonsmooth.class).isEmpty();
        this.here = problem.minimization.iterateAt(problem.shape().zeros(), context);
        this.probe = here.copy();
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        here.moveTo(x);
        GaussNewton model = Double.isFinite(here.cost()) && here.cost() > 0 && Double.isFinite(here.gradientNorm())
                ? problem.factorize(here.space()).orElse(null)
                : null;
        if (model == null) {
            return general.assess(x);
        }
        firstLengths = firstLengths == null ? model.columnLengths() : firstLengths;
        double excess = model.isRegular() ? excess(model, x) : Double.POSITIVE_INFINITY;
        Assessment broad = excess <= 1 && isSmooth ? general.glance(x) : general.assess(x);
        double residual = broad.residual();
        if (excess <= 1) {
            return Assessment.of(broad.cost(), residual, residual / Math.max(excess, 1e-6))
                    .withGoal(residual / Math.max(10 * excess, 1e-6));
        }
        if (!broad.meetsTolerance()) {
            return broad;
        }
        boolean isSingular = !(excess < 1e4);
        return isSingular && !descends(model) && restsInEveryParameter(model, firstLengths)
                ? broad
                : Assessment.of(
                        broad.cost(),
                        Math.max(residual, Double.MIN_VALUE),
                        residual / Math.max(2, excess) * (residual > Double.MIN_VALUE ? 1 : 0));
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        return general.refute(x, thorough);
    }

    /** Returns the largest change of a parameter, as a multiple of what is allowed. */
    private double excess(GaussNewton model, DMatrixRMaj x) {
        DMatrixRMaj step = model.step(new double[model.columnLengths().length]);
        DMatrixRMaj sensitivities = model.sensitivities();
        boolean isExact = problem.residuals.as(Differentiable.class).isPresent();
        double noise = model.rounding() + (isExact ? 0 : 1e-9 * Linalg.norm(model.residuals));
        double excess = 0;
        for (int k = 0; k < x.getNumElements(); k++) {
            double allowed = ACCURACY * Math.abs(x.data[k]) + noise * sensitivities.data[k];
            excess = Math.max(excess, step.data[k] == 0 ? 0 : Math.abs(step.data[k]) / allowed);
        }
        return excess;
    }

    /** In a narrow valley every single parameter rests, but a damped step along the floor still gains. */
    private boolean descends(GaussNewton model) {
        double rounding = 100 * model.rounding() * Linalg.norm(model.residuals);
        for (double damping = 1; damping > 1e-13; damping /= 3) {
            double share = damping;
            DMatrixRMaj step = model.step(Arrays.stream(model.columnLengths())
                    .map(length -> share * length)
                    .toArray());
            probe.moveAlong(here, problem.minimization.manifold().retraction(), step, 1);
            if (probe.cost() < here.cost() * (1 - 1e-12) - rounding) {
                return true;
            }
        }
        return false;
    }

    /** On a plateau the slope along a parameter is tiny, but a small move changes it even less. */
    private boolean restsInEveryParameter(GaussNewton model, double[] first) {
        double[] lengths = model.columnLengths();
        for (int j = 0; j < lengths.length; j++) {
            DMatrixRMaj axis = model.axis(j);
            double slope = here.space().inner(here.gradient(), axis);
            double size = Math.max(Sizes.along(here.point(), axis), Sizes.floor(here.point(), 1));
            probe.moveAlong(here, problem.minimization.manifold().retraction(), axis, 1e-6 * size);
            double change =
                    Math.abs(Linalg.dot(probe.euclideanSlope(), axis) - Linalg.dot(here.euclideanSlope(), axis));
            boolean hasFaded = lengths[j] == 0 && first[j] > 0 && Linalg.maxAbs(here.point()) > 0 && change == 0;
            if (hasFaded || Math.abs(slope) > change + lengths[j] * model.rounding()) {
                here.context()
                        .note("A parameter has moved to where the residuals hardly depend on it; try another start.");
                return false;
            }
        }
        return true;
    }
}
