package dev.orthant.solvers.projection.descent;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;

/** Projected steps of ρ g/‖∇g‖² on half a squared gap g, cut short where the curvature met does not allow them. */
public final class PolyakDescent extends Descent {
    private static final double SHARE = 0.9;

    private final double rho;
    private double cap = Double.POSITIVE_INFINITY;

    public PolyakDescent(Problem problem, DMatrixRMaj start, double rho, RunContext context) {
        super(problem, start, context);
        this.rho = rho;
    }

    @Override
    boolean advance() {
        // Where the gap stays open Polyak's step grows without bound, and only the cap lets the run settle.
        double polyak = rho / 2 * terrain.naturalStep(here);
        if (!search.majorize(here, Math.min(polyak, cap), SHARE, trial)) {
            return false;
        }
        cap = search.curvature() > 0 ? Math.max(search.step(), 1 / search.curvature()) : Double.POSITIVE_INFINITY;
        return true;
    }

    @Override
    boolean forget() {
        boolean knew = Double.isFinite(cap);
        cap = Double.POSITIVE_INFINITY;
        return knew;
    }
}
