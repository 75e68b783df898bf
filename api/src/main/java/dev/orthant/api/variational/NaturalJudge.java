package dev.orthant.api.variational;

import dev.orthant.api.internal.Plateau;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.NaturalResidual;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Judges a point by the Newton step on its natural residual. That step estimates the distance to the solution, in the units
 * of x, and so does not depend on the scale of the operator.
 */
final class NaturalJudge implements Judge {
    private static final double ACCURACY = 1e-8;
    private static final int MOST_PRODUCTS = 30;
    private static final int PROBES = 3;
    /** A change of this share in the point, or in a projection, counts as rounding. */
    private static final double ROUNDING = 1e-14;
    /** Keeps tF near the point where F is small, so that far faces of the set stay out of the derivative. */
    private static final double LONGEST_STEP = 100;

    private final RunContext context;
    private final ConvexSet set;
    private final OperatorAt here;
    private final OperatorAt probe;
    private final NaturalResidual natural;
    private final NaturalSlope slope;
    private final Gmres gmres;
    /** The natural residual with F as long as x. */
    private final DMatrixRMaj stride;

    private final DMatrixRMaj scaled;
    private final DMatrixRMaj scratch;
    private final DMatrixRMaj effect;
    private @Nullable DMatrixRMaj start;
    private double reach;
    private double floor;
    private double size;

    NaturalJudge(VariationalInequality problem, RunContext context) {
        this.context = context;
        this.set = problem.set();
        this.stride = problem.shape().zeros();
        this.here = problem.operatorAt(stride, context);
        this.probe = problem.operatorAt(stride, context);
        this.natural = new NaturalResidual(set, problem.shape(), context);
        this.slope = new NaturalSlope(problem, here, context);
        this.gmres = new Gmres(problem.shape(), MOST_PRODUCTS);
        this.scaled = stride.createLike();
        this.scratch = stride.createLike();
        this.effect = stride.createLike();
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        here.moveTo(x);
        start = start == null ? x.copy() : start;
        reach = Math.max(reach, Linalg.maxAbs(x));
        floor = Sizes.floor(x, Sizes.span(reach));
        size = Math.max(Linalg.norm(x), floor);
        double force = Linalg.norm(here.value());
        double residual = natural.norm(x, here.value()) + natural.error();
        if (!Double.isFinite(force)) {
            // An infinite slope, as that of a root at 0, is harmless against a bound and nowhere else.
            boolean isBlocked = residual == 0 && set.as(Bounds.class).isPresent();
            return Assessment.of(Double.NaN, isBlocked ? 0 : Double.NaN, 0);
        }
        if (!Double.isFinite(residual)) {
            return Assessment.of(Double.NaN, residual, 0);
        }
        double change = change(force);
        double slack = change <= ACCURACY || isAtSolvedOrigin() ? Math.max(1, ACCURACY / change) : ACCURACY / change;
        if (slack >= 1 && isFadedSlope(start)) {
            slack = 0;
        }
        // A residual that has rounded to 0 must not pass on that account.
        double shown = slack >= 1 ? residual : Math.max(residual, Double.MIN_VALUE);
        double tolerance = slack >= 1 || residual > Double.MIN_NORMAL ? residual * Math.min(slack, 1e8) : 0;
        return Assessment.of(Double.NaN, shown, tolerance).withGoal(tolerance / 10);
    }

    /** Returns the share of its size by which some entry is likely to be wrong, or 0 if only rounding is left. */
    private double change(double force) {
        DMatrixRMaj x = here.point();
        double fullStep = force == 0 ? 1 : Math.min(size / force, Double.MAX_VALUE);
        natural.write(x, fullStep, here.value(), stride);
        double length = Linalg.norm(stride);
        double error = natural.error();
        if (!(error <= ACCURACY * size / 10 && Double.isFinite(length))) {
            return Double.POSITIVE_INFINITY;
        }
        if (length == 0) {
            return 0;
        }
        CommonOps_DDRM.divide(stride, length, scratch);
        here.jacobian(scratch, effect);
        double stiffness = Linalg.norm(effect);
        double step = Double.isFinite(stiffness) ? Math.min(fullStep, LONGEST_STEP / stiffness) : fullStep;
        natural.write(x, step, here.value(), scaled);
        slope.reset(step, size);
        double change = newtonChange();
        if (change > ACCURACY / 10 && isRounding(step == fullStep || length <= ROUNDING * size, error)) {
            change = 0;
        }
        return change <= ACCURACY && isNextToPole(length) ? Double.POSITIVE_INFINITY : change;
    }

    private double newtonChange() {
        if (Linalg.maxAbs(scaled) == 0) {
            return 0;
        }
        gmres.reset(scaled);
        double change;
        boolean more;
        do {
            more = gmres.advance(slope::apply);
            change = Sizes.largestShare(gmres.solution(), here.point(), floor);
        } while (more && change <= ACCURACY && gmres.shortfall() > 1e-8 * ACCURACY * floor);
        change += gmres.shortfall() / size;
        return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
    }

    /**
     * Tells, entry by entry so that a stiff one cannot excuse a soft one, whether rounding explains the residual. Where
     * solutions are not isolated, the Newton step is then one rounding error divided by another.
     */
    private boolean isRounding(boolean isFullStep, double error) {
        boolean exact = set.as(Bounds.class).isPresent();
        double ofProjection = exact ? 0 : (isFullStep ? ROUNDING : ROUNDING / 10) * size + error;
        if (Linalg.norm(scaled) > 1e-6 * size) {
            return false;
        }
        DMatrixRMaj bound = scratch.createLike();
        for (int k = 0; k < PROBES; k++) {
            Sizes.nudge(here.point(), 0, context.random(), scratch);
            slope.apply(scratch, effect);
            for (int i = 0; i < bound.getNumElements(); i++) {
                bound.data[i] += ROUNDING * Math.abs(effect.data[i]);
            }
        }
        for (int i = 0; i < bound.getNumElements(); i++) {
            if (!(Math.abs(scaled.data[i]) <= bound.data[i] + (slope.holds(i) ? ofProjection : 0))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Next to a pole the Jacobian is huge and the Newton step tiny. A solution differs: a short way along the stride, F has
     * turned against it or changed by far more than what drives it.
     */
    private boolean isNextToPole(double length) {
        Linalg.combine(1, here.point(), -Math.min(1, 1e-5 * size / length), stride, scratch);
        probe.moveTo(scratch);
        if (length <= 10 * ACCURACY * size) {
            return Double.isInfinite(Linalg.maxAbs(probe.value()));
        }
        Linalg.combine(1, probe.value(), -1, here.value(), effect);
        CommonOps_DDRM.divide(stride, length, scratch);
        double drive = Linalg.dot(here.value(), scratch);
        double shift = Linalg.norm(effect);
        return !(Double.isFinite(shift) && (Linalg.dot(probe.value(), scratch) <= 0 || shift >= 10 * drive));
    }

    /** A solution at 0 has no digits to get right, so being very near it is enough, once it is shown to be one. */
    private boolean isAtSolvedOrigin() {
        if (Linalg.maxAbs(here.point()) > ACCURACY / 10 * Sizes.span(reach)) {
            return false;
        }
        scratch.zero();
        probe.moveTo(scratch);
        return natural.norm(scratch, probe.value()) == 0;
    }

    private boolean isFadedSlope(DMatrixRMaj from) {
        Supplier<DMatrixRMaj> randomBend = () -> {
            Linalg.gaussian(context.random(), scratch);
            here.jacobian(scratch, effect);
            return effect;
        };
        UnaryOperator<DMatrixRMaj> slopes = y -> {
            set.project(y, scratch);
            probe.moveTo(scratch);
            return probe.value();
        };
        return new Plateau(here.point(), here.value(), randomBend, slopes, 0).isFadedSlope(from, context);
    }
}
