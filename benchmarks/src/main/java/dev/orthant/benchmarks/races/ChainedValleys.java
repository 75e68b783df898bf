package dev.orthant.benchmarks.races;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Stop;
import dev.orthant.manifolds.Euclidean;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;

/** Rosenbrock's chain of 1000 variables from 0, by conjugate gradients. Both sides call the same cost and gradient. */
final class ChainedValleys extends Race {
    private static final int SIZE = 1000;

    ChainedValleys() {
        super("rosenbrock", 1, 1e-10);
    }

    @Override
    List<Entrant> entrants() {
        return List.of(
                Entrant.ours("conjugate-gradient"), Entrant.baseline(Entrant.Library.HIPPARCHUS, "conjugate-gradient"));
    }

    @Override
    void generate() {
        folder.save("start", new DMatrixRMaj(SIZE, 1));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        if (entrant.library() == Entrant.Library.HIPPARCHUS) {
            return this::withHipparchus;
        }
        return solving(
                () -> Minimization.minimize(
                        new Euclidean(SIZE), Objective.of(x -> cost(x.data), (x, out) -> gradient(x.data, out.data))),
                entrant,
                Stop.value(tolerance));
    }

    /** Loose line searches make it faster than its default ones do. */
    private Answer withHipparchus() {
        var optimizer = new NonLinearConjugateGradientOptimizer(
                NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                (step, before, now) -> now.getValue() <= tolerance,
                1e-2,
                1e-4,
                1e-3);
        double[] x = optimizer
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(ChainedValleys::cost),
                        new ObjectiveFunctionGradient(point -> gradient(point, new double[SIZE])),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[SIZE]))
                .getPoint();
        return new Answer(Linalg.vector(x), optimizer.getIterations());
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        return new Quality(cost(x.data), cost(x.data));
    }

    private static double cost(double[] x) {
        double sum = 0;
        for (int i = 0; i < SIZE - 1; i++) {
            double wall = x[i + 1] - x[i] * x[i];
            sum += 100 * wall * wall + (1 - x[i]) * (1 - x[i]);
        }
        return sum;
    }

    private static double[] gradient(double[] x, double[] out) {
        double before = 0;
        for (int i = 0; i < SIZE - 1; i++) {
            double wall = 200 * (x[i + 1] - x[i] * x[i]);
            out[i] = before - 2 * x[i] * wall - 2 * (1 - x[i]);
            before = wall;
        }
        out[SIZE - 1] = before;
        return out;
    }
}
