package dev.orthant.api.solver;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** Applies a map to one number, and is stuck at its fixed points. A step announces a value and then a gradient. */
class Stepper implements Solver {
    private final DoubleUnaryOperator map;

    Stepper(DoubleUnaryOperator map) {
        this.map = map;
    }

    static Stepper halving() {
        return new Stepper(x -> x / 2);
    }

    /** Halves until it reaches a floor, where it is stuck. */
    static Stepper stuckAt(double floor) {
        return new Stepper(x -> Math.max(floor, x / 2));
    }

    Run.Builder run() {
        return Run.builder(new Parabola(), this);
    }

    double begin(double start, RunContext context) {
        return start;
    }

    double claimedCost(double x) {
        return x * x;
    }

    double claimedResidual(double x) {
        return Math.abs(x);
    }

    Optional<Double> claimedGradient(double x) {
        return Optional.of(2 * x);
    }

    @Override
    public Fit fit(Problem problem) {
        return problem.as(Parabola.class).isPresent() ? Fit.yes() : Fit.no("it needs a parabola");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        DMatrixRMaj point = Linalg.vector(begin(start.get(0), context));
        return new Iteration() {
            @Override
            public boolean step() {
                double x = point.get(0);
                context.count(Work.VALUE);
                double next = map.applyAsDouble(x);
                context.count(Work.GRADIENT);
                point.set(0, next);
                return next != x;
            }

            @Override
            public DMatrixRMaj point() {
                return point;
            }

            @Override
            public double cost() {
                return claimedCost(point.get(0));
            }

            @Override
            public double residual() {
                return claimedResidual(point.get(0));
            }

            @Override
            public Optional<DMatrixRMaj> gradient() {
                return claimedGradient(point.get(0)).map(Linalg::vector);
            }
        };
    }
}
