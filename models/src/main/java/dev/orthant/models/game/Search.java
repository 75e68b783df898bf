package dev.orthant.models.game;

import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Iteration;
import org.ejml.data.DMatrixRMaj;

/** An iteration that tries candidates, and whose point is the best so far. */
abstract class Search implements Iteration {
    /** A residual that only rounding causes. */
    private static final double EXACT = 1e-15;

    private static final int PATIENCE = 20;

    final Payoffs game;
    final RunContext context;
    private final Regrets regrets;
    private final DMatrixRMaj best;
    private double residual;
    private int idleSteps;

    Search(Payoffs game, DMatrixRMaj start, RunContext context) {
        this.game = game;
        this.context = context;
        regrets = new Regrets(game);
        best = start;
        residual = regrets.residual(start.data);
    }

    /** Does the work of one step, and offers what it finds. */
    abstract void advance();

    @Override
    public final boolean step() {
        if (residual <= EXACT || (residual <= RegretJudge.GOAL && ++idleSteps > PATIENCE)) {
            return false;
        }
        advance();
        return true;
    }

    /** Makes mixed strategies of some weights, in place, and tells whether they are an equilibrium. */
    final boolean offer(double[] weights) {
        context.count(Work.OPERATOR);
        game.normalise(weights);
        double found = regrets.residual(weights);
        if (found < residual) {
            System.arraycopy(weights, 0, best.data, 0, weights.length);
            residual = found;
        }
        return found <= RegretJudge.GOAL;
    }

    @Override
    public final DMatrixRMaj point() {
        return best;
    }

    @Override
    public final double residual() {
        return residual;
    }
}
