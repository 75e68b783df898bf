package dev.orthant.solvers.riemannian;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.solvers.riemannian.search.Armijo;
import dev.orthant.solvers.riemannian.search.Descent;
import org.ejml.data.DMatrixRMaj;

/** The steps of {@link AcceleratedDescent} on a general cost: an Armijo step, then BFGS within the plane. */
final class PlaneDescent extends Descent {
    private static final Armijo ARMIJO = new Armijo(0.5, 0.25);
    private static final int MOST_REFINEMENTS = 12;
    private static final double FLAT_ENOUGH = 1e-4;

    private final DMatrixRMaj downhill;
    private final DMatrixRMaj sideways;
    private final DMatrixRMaj step;
    private final DMatrixRMaj scratch;
    private double armijoStep;
    private double h11;
    private double h12;
    private double h22;

    /** A point of the plane, with the change of the cost and its two partial derivatives there. */
    private record Spot(double u, double v, double change, double du, double dv) {}

    PlaneDescent(Start start) {
        super(start);
        this.downhill = start.iterate().newVector();
        this.sideways = start.iterate().newVector();
        this.step = start.iterate().newVector();
        this.scratch = start.iterate().newVector();
    }

    @Override
    protected boolean advance() {
        spanPlane();
        double first = armijoStep > 0 ? 2 * armijoStep * residual() : line.naturalLength();
        if (!line.aim(downhill) || !ARMIJO.search(line, Math.min(first, line.longestStep()))) {
            return false;
        }
        armijoStep = line.step() / residual();
        Spot best = spotAtTrial(line.step(), 0, line.lastChange());
        Spot tried = best;
        modelAtCentre(best.u);
        double damping = 1;
        for (int k = 0; k < MOST_REFINEMENTS && Math.hypot(best.du, best.dv) > FLAT_ENOUGH * residual(); k++) {
            double ratio = h12 / h11;
            double dv = (best.dv - ratio * best.du) / (h22 - ratio * h12);
            double du = best.du / h11 - ratio * dv;
            tried = visit(best.u - damping * du, best.v - damping * dv);
            learn(best, tried);
            damping = tried.change < best.change ? 1 : damping / 4;
            best = tried.change < best.change ? tried : best;
        }
        Linalg.combine(best.u, downhill, best.v, sideways, step);
        if (!tried.equals(best)) {
            line.aim(step);
            line.moveTrial(1);
        }
        line.accept();
        line.carry(step, sideways);
        return true;
    }

    @Override
    protected boolean forget() {
        boolean hadMemory = armijoStep > 0;
        sideways.zero();
        armijoStep = 0;
        return hadMemory;
    }

    /** Makes the two directions orthonormal; the second is 0 if the last step adds nothing to the gradient. */
    private void spanPlane() {
        TangentSpace space = line.here().space();
        Linalg.scale(-1 / residual(), line.here().gradient(), downhill);
        double before = space.norm(sideways);
        Linalg.combine(1, sideways, -space.inner(sideways, downhill), downhill, sideways);
        double after = space.norm(sideways);
        Linalg.scale(after > 1e-8 * before ? 1 / after : 0, sideways, sideways);
    }

    /** Takes the Hessian within the plane or, where that is not convex, the curvature that the Armijo step suggests. */
    private void modelAtCentre(double armijoLength) {
        Iterate here = line.here();
        here.hessian(downhill, scratch);
        h11 = here.space().inner(downhill, scratch);
        h12 = here.space().inner(sideways, scratch);
        here.hessian(sideways, scratch);
        h22 = here.space().inner(sideways, scratch);
        h22 = h22 == 0 ? h11 : h22;
        if (!(h11 > 0 && h22 > h12 * (h12 / h11))) {
            h11 = residual() / armijoLength;
            h22 = h11;
            h12 = 0;
        }
    }

    private void learn(Spot from, Spot to) {
        double su = to.u - from.u;
        double sv = to.v - from.v;
        double yu = to.du - from.du;
        double yv = to.dv - from.dv;
        double measured = su * yu + sv * yv;
        double hu = h11 * su + h12 * sv;
        double hv = h12 * su + h22 * sv;
        double modelled = su * hu + sv * hv;
        if (measured > 0 && modelled > 0) {
            h11 += yu * (yu / measured) - hu * (hu / modelled);
            h12 += yu * (yv / measured) - hu * (hv / modelled);
            h22 += yv * (yv / measured) - hv * (hv / modelled);
        }
    }

    private Spot visit(double u, double v) {
        Linalg.combine(u, downhill, v, sideways, step);
        double change = line.aim(step) && line.longestStep() >= 1 ? line.change(1) : Double.POSITIVE_INFINITY;
        return Double.isFinite(change) && line.isUsable()
                ? spotAtTrial(u, v, change)
                : new Spot(u, v, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
    }

    private Spot spotAtTrial(double u, double v, double change) {
        TangentSpace space = line.here().space();
        space.transport(line.trial().space(), line.trial().gradient(), scratch);
        return new Spot(u, v, change, space.inner(scratch, downhill), space.inner(scratch, sideways));
    }
}
