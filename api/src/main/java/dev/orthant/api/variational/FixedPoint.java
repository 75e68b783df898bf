package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * To find x in a convex set C with T(x) = x. It reduces to the {@link VariationalInequality} of I − T.
 *
 * <p>Law: where T leads out of C, that inequality has solutions that are no fixed points. They never pass, since the residual
 * is at least ‖x − T(x)‖.
 */
public final class FixedPoint extends Model {
    private final Operator operator;
    private final VariationalInequality inequality;

    private FixedPoint(Operator operator, VariationalInequality inequality) {
        super(inequality);
        this.operator = operator;
        this.inequality = inequality;
    }

    /** States the problem for points of this shape. */
    public static FixedPoint of(Operator operator, ConvexSet set, Shape shape) {
        return new FixedPoint(operator, VariationalInequality.of(new Displacement(operator), set, shape));
    }

    /** Returns T. */
    public Operator operator() {
        return operator;
    }

    public ConvexSet set() {
        return inequality.set();
    }

    @Override
    public Judge judge(RunContext context) {
        return new FixedPointJudge(inequality, context);
    }

    /** Samples I − T for monotonicity, and T itself for its Lipschitz constant and its Jacobian. */
    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        List<Finding> findings =
                new ArrayList<>(new OperatorSurvey(inequality.operator(), "(I - T)", set(), x, context).monotonicity());
        findings.addAll(new OperatorSurvey(operator, "T", set(), x, context).growth());
        return findings;
    }
}
