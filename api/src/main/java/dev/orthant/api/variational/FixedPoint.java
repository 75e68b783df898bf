package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;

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
}
