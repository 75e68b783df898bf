package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.NaturalResidual;
import org.ejml.data.DMatrixRMaj;

/**
 * Judges the inequality of a subgradient. At a kink one subgradient says nothing, and its residual stays large at the very
 * solution; so where the operator is seen to jump, those on all sides are weighed together.
 */
final class SubgradientJudge implements Judge {

    private static final int HALVINGS = 24;

    private final Judge smooth;
    private final Balance balance;
    private final NaturalResidual natural;
    private final OperatorAt probe;
    private final boolean hasJacobian;
    private final DMatrixRMaj stride;
    private final DMatrixRMaj scratch;
    private double reach;

    SubgradientJudge(VariationalInequality inequality, RunContext context) {
        Shape shape = inequality.shape();
        this.smooth = new NaturalJudge(inequality, context);
        this.balance = Balance.onSet(inequality, context);
        this.natural = new NaturalResidual(inequality.set(), shape, context);
        this.hasJacobian = inequality.operator().as(Differentiable.class).isPresent();
        this.stride = shape.zeros();
        this.scratch = shape.zeros();
        this.probe = inequality.operatorAt(scratch, context);
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        Assessment plain = smooth.assess(x);
        reach = Math.max(reach, Linalg.maxAbs(x));
        // Differences across a jump fake a steep Jacobian, and with it a tiny Newton step.
        boolean isTrusted = plain.meetsTolerance() && (hasJacobian || plain.residual() == 0);
        boolean isNearOrigin = Linalg.maxAbs(x) <= 1e-8 * Sizes.span(reach);
        if ((isTrusted && !isNearOrigin) || !Double.isFinite(plain.residual()) || !isNearKink(x)) {
            return plain;
        }
        Assessment weighed = balance.assess(x, reach);
        double residual = Math.min(plain.residual(), weighed.residual());
        return Assessment.of(Double.NaN, residual, isTrusted || weighed.meetsTolerance() ? residual : 0);
    }

    /** Looks for a jump on the way that the operator pushes the point. */
    private boolean isNearKink(DMatrixRMaj x) {
        double size = Math.max(Linalg.norm(x), Sizes.floor(x, Sizes.span(reach)));
        DMatrixRMaj force = valueAt(x, 0);
        for (double distance : new double[] {1e-6 * size, 1e-2 * size, 1e-2 * Math.max(size, Sizes.span(reach))}) {
            natural.write(x, Math.max(size, distance) / Linalg.norm(force), force, stride);
            double length = Linalg.norm(stride);
            if (length > 0 && Double.isFinite(length) && jumps(x, force, Math.min(1, distance / length))) {
                return true;
            }
        }
        return false;
    }

    /** Halves a stretch of the stride. The change over it fades if the operator is continuous, and explodes at a pole. */
    private boolean jumps(DMatrixRMaj x, DMatrixRMaj force, double end) {
        double from = 0;
        double to = end;
        DMatrixRMaj before = force;
        DMatrixRMaj after = valueAt(x, to);
        double whole = distance(before, after);
        double behind = Linalg.norm(valueAt(x, -end));
        double largest = Math.max(Double.isFinite(behind) ? behind : 0, Linalg.norm(after));
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (from + to) / 2;
            DMatrixRMaj between = valueAt(x, middle);
            if (distance(before, between) >= distance(between, after)) {
                to = middle;
                after = between;
            } else {
                from = middle;
                before = between;
            }
            double change = distance(before, after);
            if (!(change > 1e-3 * whole && change > 1e-10 * largest && change < 100 * largest)) {
                return false;
            }
        }
        return true;
    }

    private DMatrixRMaj valueAt(DMatrixRMaj x, double share) {
        if (share == 0) {
            probe.moveTo(x);
        } else {
            Linalg.combine(1, x, -share, stride, scratch);
            probe.moveTo(scratch);
        }
        return probe.value().copy();
    }

    private double distance(DMatrixRMaj a, DMatrixRMaj b) {
        Linalg.combine(1, a, -1, b, scratch);
        return Linalg.norm(scratch);
    }
}
