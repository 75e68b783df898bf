package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Objective;
import dev.orthant.api.internal.Starts;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.NaturalResidual;
import dev.orthant.api.variational.VariationalInequality;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * To minimise or maximise an objective on a convex set. It reduces to the {@link VariationalInequality} of its gradient, and
 * is judged as that is; a search nearby must also find no lower cost.
 *
 * <p>Laws: unless the cost is convex, a solution is local. A start is used as given, in the set or not, unless the cost is
 * not finite there; then it is projected.
 */
public final class ConstrainedMinimization implements Problem {
    private final Minimization free;
    private final ConvexSet set;
    private final VariationalInequality inequality;
    private final boolean isGap;

    private ConstrainedMinimization(Minimization free, ConvexSet set, boolean isGap) {
        this.free = free;
        this.set = set;
        this.inequality = VariationalInequality.of(new GradientOperator(free), set, free.shape());
        this.isGap = isGap;
    }

    public static ConstrainedMinimization minimize(ConvexSet set, Shape shape, Objective objective) {
        return new ConstrainedMinimization(Minimization.minimize(new Flat(shape), objective), set, false);
    }

    public static ConstrainedMinimization maximize(ConvexSet set, Shape shape, Objective objective) {
        return new ConstrainedMinimization(Minimization.maximize(new Flat(shape), objective), set, false);
    }

    /** Returns the form of a feasibility problem: its cost is convex and half a squared gap, and the gap is its residual. */
    public static ConstrainedMinimization closeGap(ConvexSet set, Shape shape, Objective halfSquaredGap) {
        return new ConstrainedMinimization(Minimization.minimize(new Flat(shape), halfSquaredGap), set, true);
    }

    public ConvexSet set() {
        return set;
    }

    /** Returns the objective in its natural sign. */
    public Objective objective() {
        return free.objective();
    }

    /** Tells whether this was made by {@link #closeGap}. */
    public boolean isGap() {
        return isGap;
    }

    /** Returns an iterate at a copy of x, with plain Euclidean derivatives that the context counts. */
    public Iterate iterateAt(DMatrixRMaj x, RunContext context) {
        return free.iterateAt(x, context);
    }

    /** Opens the estimate of the residual that a solver should show for its iterates. It serves one thread. */
    public ToDoubleFunction<Iterate> residuals(RunContext context) {
        if (isGap) {
            return at -> Math.sqrt(2 * at.cost());
        }
        NaturalResidual natural = new NaturalResidual(set, shape(), context);
        return at -> natural.norm(at.point(), at.gradient());
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : inequality.as(type);
    }

    @Override
    public Shape shape() {
        return free.shape();
    }

    @Override
    public Sense sense() {
        return free.sense();
    }

    @Override
    public DMatrixRMaj start(RunContext context) {
        return Starts.find(set, shape(), context, this::isSmoothAt);
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return Starts.admit(shape().conform(key, given), set, this::isSmoothAt);
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        return free.picturesOn(List.of(set), routes);
    }

    @Override
    public Judge judge(RunContext context) {
        return new ConstrainedJudge(this, inequality.judge(context), context);
    }

    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        if (isGap) {
            return List.of();
        }
        // The checks step to both sides, and the cost may be defined in the set alone.
        DMatrixRMaj inner = x.copy();
        for (int k = 2; k <= 8; k++) {
            Linalg.combine(1 - 1.0 / k, inner, 1.0 / k, start(context), inner);
        }
        return free.check(isSmoothAt(inner) ? inner : x, context);
    }

    private boolean isSmoothAt(DMatrixRMaj x) {
        Iterate at = iterateAt(x, RunContext.of(0));
        return Double.isFinite(at.cost()) && (objective().order() == 0 || Double.isFinite(at.gradientNorm()));
    }
}
