package dev.orthant.solvers.projection.split;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.OperatorNorm;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The steps 0 &lt; γ &lt; 2/L at which a projected gradient iteration converges, where L is a power of an operator's norm. */
public final class StepRange {
    /** Near the end of the range, where soft directions gain most, while stiff ones still shrink by a fifth a step. */
    private static final double SAFE = 1.8;

    private static final double COARSE = 0.02;
    private static final double FINE = 1e-12;

    private final LinearOperator operator;
    private final int power;
    private final String formula;
    private final RunContext context;

    private StepRange(LinearOperator operator, int power, String formula, RunContext context) {
        this.operator = operator;
        this.power = power;
        this.formula = formula;
        this.context = context;
    }

    static StepRange of(SplitFeasibility problem, RunContext context) {
        return new StepRange(new Stack(problem), 2, "2/‖A‖²", context);
    }

    /** Returns the range where it can be known: for a split problem, and for a quadratic cost. */
    public static Optional<StepRange> find(Problem problem, DMatrixRMaj start, RunContext context) {
        return problem.as(SplitFeasibility.class)
                .map(split -> of(split, context))
                .or(() -> problem.as(ConstrainedMinimization.class)
                        .flatMap(cost -> ConstantHessian.of(cost, start, context))
                        .map(hessian -> new StepRange(hessian, 1, "2/L", context)));
    }

    /** Returns the step, unless it is out of range. */
    public double admit(double step) {
        if (step > 0 && step < limit(OperatorNorm.of(operator, COARSE, context).upper())) {
            return step;
        }
        double limit = limit(OperatorNorm.of(operator, FINE, context).lower());
        if (step <= 0 || step >= limit * (1 - FINE)) {
            String end = Double.isFinite(limit)
                    ? new BigDecimal(limit, new MathContext(6))
                                    .stripTrailingZeros()
                                    .doubleValue() + ""
                    : "infinity";
            throw new InvalidInputException(
                    "solver.step",
                    "step must be above 0 and below " + formula + " = " + end + ", not " + step
                            + "; leave it out to get a safe one");
        }
        return step;
    }

    double safeStep() {
        double limit = limit(OperatorNorm.of(operator, COARSE, context).upper());
        // The zero matrix allows any step.
        return Double.isInfinite(limit) ? 1 : SAFE / 2 * limit;
    }

    private double limit(double norm) {
        return 2 / Math.pow(norm, power);
    }
}
