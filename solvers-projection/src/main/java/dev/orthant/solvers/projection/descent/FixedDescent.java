package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The iteration x⁺ = P(x − γ∇f(x)), with no safeguard. */
public final class FixedDescent implements Iteration {
    private final Terrain terrain;
    private final double step;
    private final DMatrixRMaj move;
    private final Rest rest = new Rest();
    private Iterate here;
    private Iterate next;
    private double residual = Double.NaN;

    public FixedDescent(Problem problem, DMatrixRMaj start, double step, RunContext context) {
        this.terrain = new Terrain(problem, context);
        this.step = step;
        this.move = start.createLike();
        this.here = terrain.iterateAt(start);
        this.next = here.copy();
    }

    @Override
    public boolean step() {
        terrain.stepAgainst(here.point(), step, here.gradient(), move);
        next.moveTo(move);
        Linalg.combine(1, move, -1, here.point(), move);
        if (rest.isReached(here.cost(), Linalg.norm(move), here.point())) {
            return false;
        }
        residual = Double.isFinite(next.cost()) ? terrain.residual(next) : Double.NaN;
        Iterate left = here;
        here = next;
        next = left;
        return true;
    }

    @Override
    public DMatrixRMaj point() {
        return here.point();
    }

    @Override
    public double cost() {
        return here.cost();
    }

    @Override
    public double residual() {
        return residual;
    }

    @Override
    public Optional<DMatrixRMaj> gradient() {
        return Optional.of(here.gradient());
    }
}
