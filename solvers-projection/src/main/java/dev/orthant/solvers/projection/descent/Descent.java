package dev.orthant.solvers.projection.descent;

import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** What the methods on the arc share: the iterate, a trial, and the end of progress. */
abstract class Descent implements Iteration {
    final Terrain terrain;
    final ArcSearch search;
    Iterate here;
    Iterate trial;
    private final Headway headway = new Headway();
    private double residual = Double.NaN;

    Descent(Problem problem, DMatrixRMaj start, RunContext context) {
        this.terrain = new Terrain(problem, context);
        this.search = new ArcSearch(terrain, start);
        this.here = terrain.iterateAt(start);
        this.trial = here.copy();
    }

    /** Puts the next iterate into the trial, or returns false. */
    abstract boolean advance();

    /** Drops what earlier steps have taught, and tells whether there was any such thing. */
    abstract boolean forget();

    @Override
    public boolean step() {
        if (headway.hasEnded() || !(advance() || (forget() && advance()) || terrain.enter(here, trial))) {
            return false;
        }
        double cost = trial.cost();
        residual = terrain.residual(trial);
        Iterate left = here;
        here = trial;
        trial = left;
        headway.record(cost, search.slope());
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
