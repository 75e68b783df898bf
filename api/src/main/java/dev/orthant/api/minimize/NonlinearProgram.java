package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * A {@link Minimization} under further constraints: inequalities c(x) ≤ 0 and equalities c(x) = 0, for each entry of some
 * operators. These should be {@link Differentiable}; otherwise differences stand in.
 *
 * <p>Laws: a solution is local. The residual is the KKT error, with multipliers that the judge estimates from the point alone:
 * the largest of the Lagrangian's gradient, a violation, and a multiplier times its slack.
 */
public final class NonlinearProgram implements Problem {
    private final Minimization free;
    private final Stack constraints;
    private final int inequalities;
    private final int count;

    private NonlinearProgram(Minimization free, List<? extends Operator> atMostZero, List<? extends Operator> zero) {
        Shape shape = free.shape();
        this.free = free;
        this.constraints = new Stack(
                Stream.<Operator>concat(atMostZero.stream(), zero.stream()).toList(), shape);
        this.inequalities = atMostZero.stream()
                .mapToInt(operator -> operator.outputShape(shape).size())
                .sum();
        this.count = inequalities
                + zero.stream()
                        .mapToInt(operator -> operator.outputShape(shape).size())
                        .sum();
    }

    public static NonlinearProgram of(
            Minimization free, List<? extends Operator> inequalities, List<? extends Operator> equalities) {
        return new NonlinearProgram(free, inequalities, equalities);
    }

    /** Returns the problem without the constraints. */
    public Minimization free() {
        return free;
    }

    /** Returns the number of constraints, of which the inequalities come first. */
    public int count() {
        return count;
    }

    public boolean isEquality(int constraint) {
        return constraint >= inequalities;
    }

    /** Opens the constraints at x, which is kept without copying. */
    public ConstraintValues at(DMatrixRMaj x) {
        return new ConstraintValues(constraints, count, x);
    }

    /**
     * Returns the augmented Lagrangian, to minimise: the cost plus Σ λc + ρc²/2, where an inequality's term stays constant once
     * λ + ρc is negative. A constraint whose ρ is 0 is left out.
     */
    public Minimization augmented(double[] multipliers, double[] penalties) {
        return Minimization.minimize(free.manifold(), new AugmentedCost(this, multipliers.clone(), penalties.clone()));
    }

    @Override
    public Shape shape() {
        return free.shape();
    }

    @Override
    public Sense sense() {
        return free.sense();
    }

    /** Returns a random point, at which cost and constraints are finite if a few attempts can find one. */
    @Override
    public DMatrixRMaj start(RunContext context) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return augmented(ones, ones).start(context);
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return free.admit(key, given);
    }

    @Override
    public double distance(DMatrixRMaj x, DMatrixRMaj y) {
        return free.distance(x, y);
    }

    @Override
    public Judge judge(RunContext context) {
        return new KktJudge(this, context);
    }

    /** Gives the {@code multipliers} of the cost to minimise, those of the inequalities first, and the largest {@code violation}. */
    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        Kkt kkt = new Kkt(this, free.iterateAt(x, RunContext.of(0)), 1);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("multipliers", Linalg.vector(kkt.multipliers));
        details.put("violation", kkt.violation);
        return details;
    }

    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        return free.check(x, context);
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        return free.pictures(routes);
    }
}
