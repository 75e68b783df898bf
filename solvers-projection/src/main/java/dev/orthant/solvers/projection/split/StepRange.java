package dev.orthant.solvers.projection.split;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.OperatorNorm;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** The steps 0 &lt; γ &lt; 2/L at which a projected gradient iteration converges, where L is a power of an operator's norm. */
public final class StepRange {
    /** Near the end of the range, where soft directions gain most, while stiff ones still shrink by a fifth a step. */
    private static final double SAFE = 1.8;

    private static final double COARSE = 0.02;
    private static final double FINE = 1e-12;

    /** Few, so that the step does not depend on how the products were rounded. */
    private static final MathContext SAFE_DIGITS = new MathContext(4, RoundingMode.DOWN);

    private final DoubleFunction<OperatorNorm> normToAccuracy;
    private final int power;
    private final String formula;

    private StepRange(DoubleFunction<OperatorNorm> normToAccuracy, int power, String formula) {
        this.normToAccuracy = normToAccuracy;
        this.power = power;
        this.formula = formula;
    }

    /** Returns the range where it can be known: for a split problem, and for a quadratic cost. */
    public static Optional<StepRange> find(Problem problem, DMatrixRMaj start, RunContext context) {
        return problem.as(SplitFeasibility.class)
                .map(split -> ofSplit(accuracy -> OperatorNorm.of(new Stack(split), accuracy, context)))
                .or(() -> problem.as(BlockFeasibility.class)
                        .map(blocks -> ofSplit(
                                accuracy -> OperatorNorm.ofGram(blocks.rows().gram(), accuracy, context))))
                .or(() -> problem.as(ConstrainedMinimization.class)
                        .flatMap(cost -> ConstantHessian.of(cost, start, context))
                        .map(hessian ->
                                new StepRange(accuracy -> OperatorNorm.of(hessian, accuracy, context), 1, "2/L")));
    }

    private static StepRange ofSplit(DoubleFunction<OperatorNorm> normToAccuracy) {
        return new StepRange(normToAccuracy, 2, "2/‖A‖²");
    }

    /** Returns the step, unless it is out of range. */
    public double admit(double step) {
        if (step > 0 && step < limit(normToAccuracy.apply(COARSE).upper())) {
            return step;
        }
        double limit = limit(normToAccuracy.apply(FINE).lower());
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
        double limit = limit(normToAccuracy.apply(COARSE).upper());
        if (!Double.isFinite(limit)) {
            // The zero matrix allows any step.
            return Double.isNaN(limit) ? limit : 1;
        }
        return new BigDecimal(SAFE / 2 * limit, SAFE_DIGITS).doubleValue();
    }

    private double limit(double norm) {
        return 2 / Math.pow(norm, power);
    }
}
