package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import org.ejml.data.DMatrixRMaj;

/** Adds the cost to an iteration that knows only an operator. Without it, a minimisation is judged afresh at every step. */
public final class Priced implements Iteration {
    private final Iteration steps;
    private final Iterate costs;
    private final boolean isGap;
    private double cost = Double.NaN;

    private Priced(Iteration steps, ConstrainedMinimization problem, RunContext context) {
        this.steps = steps;
        this.costs = problem.iterateAt(steps.point(), context);
        this.isGap = problem.isGap();
    }

    /** Returns the iteration itself for a problem without a cost. */
    public static Iteration of(Iteration steps, Problem problem, RunContext context) {
        return problem.as(ConstrainedMinimization.class)
                .<Iteration>map(form -> new Priced(steps, form, context))
                .orElse(steps);
    }

    @Override
    public boolean step() {
        if (!steps.step()) {
            return false;
        }
        costs.moveTo(steps.point());
        cost = costs.cost();
        return true;
    }

    @Override
    public DMatrixRMaj point() {
        return steps.point();
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double residual() {
        return isGap ? Math.sqrt(2 * cost) : steps.residual();
    }
}
