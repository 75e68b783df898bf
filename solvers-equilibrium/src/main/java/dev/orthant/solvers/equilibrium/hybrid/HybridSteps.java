package dev.orthant.solvers.equilibrium.hybrid;

import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.variational.OperatorAt;
import dev.orthant.solvers.equilibrium.options.Sequence;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The steps of hybrid steepest descent. */
public final class HybridSteps implements Iteration {
    private final List<Operator> maps;
    private final OperatorAt at;
    private final double mu;
    private final Sequence lambda;
    private final DMatrixRMaj u;
    private final DMatrixRMaj mapped;
    private final DMatrixRMaj cycleStart;
    private long n;
    private double cycleFactor;
    private double cycleDisplacement;
    private double lastCycleFactor;
    private double estimate = Double.NaN;
    private boolean isAtRest;

    public HybridSteps(Hierarchy hierarchy, double mu, Sequence lambda, DMatrixRMaj start) {
        this.maps = hierarchy.maps();
        this.at = hierarchy.at();
        this.mu = mu;
        this.lambda = lambda;
        this.u = start.copy();
        this.mapped = start.createLike();
        this.cycleStart = start.copy();
    }

    @Override
    public boolean step() {
        if (isAtRest) {
            return false;
        }
        double factor = lambda.at(n + 1) * mu;
        maps.get((int) (n % maps.size())).apply(u, mapped);
        at.moveTo(mapped);
        DMatrixRMaj force = at.value();
        Linalg.combine(1, u, -1, mapped, mapped);
        Linalg.combine(1, at.point(), -factor, force, u);
        n++;
        cycleFactor += factor;
        cycleDisplacement = Math.max(cycleDisplacement, Linalg.norm(mapped));
        if (n % maps.size() == 0) {
            closeCycle();
        }
        return true;
    }

    /** The drift over a cycle is divided by its factors, so that a small λ does not pass for a small residual. */
    private void closeCycle() {
        Linalg.combine(1, u, -1, cycleStart, cycleStart);
        double drift = Linalg.norm(cycleStart);
        estimate = cycleDisplacement + (cycleFactor > 0 ? drift / Math.min(1, cycleFactor) : drift);
        isAtRest = drift == 0 && cycleFactor <= lastCycleFactor && (cycleFactor > 0 || lastCycleFactor == 0);
        lastCycleFactor = cycleFactor;
        cycleStart.setTo(u);
        cycleFactor = 0;
        cycleDisplacement = 0;
    }

    @Override
    public DMatrixRMaj point() {
        return u;
    }

    @Override
    public double residual() {
        return estimate;
    }
}
