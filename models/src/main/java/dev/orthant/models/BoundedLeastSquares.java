package dev.orthant.models;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.models.linear.Misses;
import dev.orthant.sets.Compromise;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Solves {@link LinearFeasibility} and {@link Farkas} by an active-set method, exactly to rounding. The first step seeks a
 * solution with the rows scaled alike. If there is none, the second finds the best compromise in the rows' own units. Further steps serve only to get past rounding.
 */
public final class BoundedLeastSquares implements Solver {
    @Override
    public Fit fit(Problem problem) {
        return problem.as(LinearFeasibility.class)
                .map(linear -> linear.system.isModerate() ? Fit.preferred(60) : Fit.yes())
                .orElse(Fit.no("it needs a linear-feasibility or farkas problem"));
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        LinearFeasibility linear = problem.as(LinearFeasibility.class).orElseThrow();
        DMatrixRMaj origin = linear.start(context);
        UnaryOperator<DMatrixRMaj> balanced =
                x -> linear.system.balancedCompromise(x, context).point();
        UnaryOperator<DMatrixRMaj> lenient =
                x -> linear.system.lenientCompromise(x, context).point();
        UnaryOperator<DMatrixRMaj> plain =
                x -> Compromise.of(linear.constraints(), x, context).point();
        List<UnaryOperator<DMatrixRMaj>> stages = new ArrayList<>(List.of(balanced, plain));
        if (!MatrixFeatures_DDRM.isEquals(start, origin)) {
            // Near a far start, rounding may hide both the solutions and their absence.
            stages.addAll(List.of(x -> balanced.apply(origin), plain));
        }
        stages.addAll(List.of(lenient, plain));
        return new Stages(stages.iterator(), start, new Misses(linear.system), context);
    }

    private static final class Stages implements Iteration {
        private final Iterator<UnaryOperator<DMatrixRMaj>> stages;
        private final Misses misses;
        private final RunContext context;
        private DMatrixRMaj point;
        private boolean isSolved;

        Stages(Iterator<UnaryOperator<DMatrixRMaj>> stages, DMatrixRMaj start, Misses misses, RunContext context) {
            this.stages = stages;
            this.point = start;
            this.misses = misses;
            this.context = context;
        }

        @Override
        public boolean step() {
            if (isSolved || !stages.hasNext()) {
                return false;
            }
            context.count(Work.OPERATOR);
            point = stages.next().apply(point);
            isSolved = misses.at(point).areRounding();
            return true;
        }

        @Override
        public DMatrixRMaj point() {
            return point;
        }
    }
}
