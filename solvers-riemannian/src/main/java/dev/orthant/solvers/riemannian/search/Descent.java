package dev.orthant.solvers.riemannian.search;

import dev.orthant.api.function.Kinks;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/** An iteration on a manifold. A method supplies {@link #advance}; known kinks and the end of progress are handled here. */
public abstract class Descent implements Iteration {
    protected final Line line;
    private final @Nullable Kinks kinks;
    private final Headway headway = new Headway();
    private @Nullable DMatrixRMaj lastKink;
    private double kinkCost;
    private boolean kinkIsStationary;

    /** What a solver is opened with. */
    public record Start(Minimization problem, Iterate iterate, Retraction retraction) {
        /** Settles on a retraction and reports it, for a problem that {@link #fit} accepts. */
        public static Start of(Problem problem, DMatrixRMaj point, @Nullable Retraction chosen, RunContext context) {
            Minimization minimization = problem.as(Minimization.class).orElseThrow();
            Manifold manifold = minimization.manifold();
            Retraction retraction = chosen == null
                    ? manifold.retraction()
                    : manifold.adopt(chosen).orElseThrow();
            context.setting("retraction", (chosen == null ? retraction : chosen).name());
            return new Start(minimization, minimization.iterateAt(point, context), retraction);
        }
    }

    protected Descent(Start start) {
        this.line = new Line(start.iterate(), start.retraction());
        this.kinks = start.problem().objective().as(Kinks.class).orElse(null);
    }

    /** Fits any cost on a manifold on which the chosen retraction is defined, with the rank given for the cost's order. */
    public static Fit fit(Problem problem, @Nullable Retraction chosen, int rankWithHessian, int rankWithout) {
        Optional<Minimization> minimization = problem.as(Minimization.class);
        if (minimization.isEmpty()) {
            return Fit.no("it needs a cost on a manifold");
        }
        Manifold manifold = minimization.get().manifold();
        if (chosen != null && manifold.adopt(chosen).isEmpty()) {
            return Fit.no("the retraction " + chosen.name() + " is not defined on " + manifold);
        }
        return Fit.preferred(minimization.get().objective().order() >= 2 ? rankWithHessian : rankWithout);
    }

    /** Takes one step from a point whose gradient is not 0, or returns false if it finds none. */
    protected abstract boolean advance();

    /** Drops what the method has learnt on its way, and tells whether a step that failed could now succeed. */
    protected boolean forget() {
        return false;
    }

    /** Tells whether the method may be moved to a kink that is lower but not stationary. */
    protected boolean descends() {
        return true;
    }

    @Override
    public final boolean step() {
        if (headway.hasEnded() || !(residual() > 0)) {
            return false;
        }
        // What was learnt at another scale can propose steps too short to see, so a failure gets a fresh attempt.
        boolean moved = leaveKink() || advance() || (forget() && advance());
        if (kinks != null && jumpTo(kinks.nearestKink(point()))) {
            forget();
            moved = true;
        }
        headway.record(cost(), residual());
        return moved;
    }

    @Override
    public final DMatrixRMaj point() {
        return line.here().point();
    }

    @Override
    public final double cost() {
        return line.here().cost();
    }

    @Override
    public final double residual() {
        return line.here().gradientNorm();
    }

    @Override
    public final Optional<DMatrixRMaj> gradient() {
        return Optional.of(line.here().gradient());
    }

    /** At a kink only the shortest subgradient is sure to lead down: other directions have another slope than it gives. */
    private boolean leaveKink() {
        if (kinks == null
                || !descends()
                || !MatrixFeatures_DDRM.isEquals(point(), lastKink == null ? kinks.nearestKink(point()) : lastKink)) {
            return false;
        }
        DMatrixRMaj downhill = line.here().newVector();
        Linalg.scale(-line.naturalLength() / residual(), line.here().gradient(), downhill);
        if (!line.aim(downhill) || !Armijo.STANDARD.search(line, 1)) {
            return false;
        }
        line.accept();
        forget();
        return true;
    }

    /** Smooth steps only crawl towards a kink, so go there if it is better. */
    private boolean jumpTo(DMatrixRMaj kink) {
        Iterate trial = line.trial();
        if (kink != lastKink) {
            trial.moveTo(kink);
            kinkCost = trial.cost();
            kinkIsStationary = trial.gradientNorm() == 0;
            lastKink = kink;
        }
        boolean better = kinkIsStationary
                ? residual() > 0 && kinkCost <= cost() + 16 * Math.ulp(cost())
                : descends() && kinkCost < cost();
        if (better) {
            trial.moveTo(kink);
            line.accept();
        }
        return better;
    }
}
