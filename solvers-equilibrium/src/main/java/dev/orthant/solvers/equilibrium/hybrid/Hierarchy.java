package dev.orthant.solvers.equilibrium.hybrid;

import dev.orthant.api.function.Operator;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import dev.orthant.api.variational.InequalityOverFixedPoints;
import dev.orthant.api.variational.OperatorAt;
import dev.orthant.api.variational.VariationalInequality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * An operator F and the maps on whose common fixed points it acts, for one run.
 *
 * @param at F, at a point that its user moves
 * @param maps they count their own evaluations
 */
public record Hierarchy(Operator operator, OperatorAt at, List<Operator> maps) {
    /** Takes the problem's maps, or else the projection on its set. */
    public static Hierarchy of(Problem problem, DMatrixRMaj start, RunContext context) {
        Optional<InequalityOverFixedPoints> nested = problem.as(InequalityOverFixedPoints.class);
        if (nested.isEmpty()) {
            VariationalInequality plain =
                    problem.as(VariationalInequality.class).orElseThrow();
            Projector projector = plain.set().open(plain.shape(), context);
            return new Hierarchy(
                    plain.operator(), plain.operatorAt(start, context), List.<Operator>of(projector::project));
        }
        List<Operator> maps = new ArrayList<>();
        for (Operator map : nested.get().maps()) {
            maps.add((x, out) -> {
                context.count(Work.OPERATOR);
                map.apply(x, out);
            });
        }
        Operator operator = nested.get().operator();
        VariationalInequality free = VariationalInequality.of(
                operator, ConvexSet.space(), nested.get().shape());
        return new Hierarchy(operator, free.operatorAt(start, context), maps);
    }
}
