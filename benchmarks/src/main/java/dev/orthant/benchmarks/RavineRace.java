package dev.orthant.benchmarks;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Stop;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.solvers.riemannian.Lbfgs;
import dev.orthant.solvers.vkd.RAlgorithm;
import dev.orthant.solvers.vkd.Vkd;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A quadratic ravine of 500 variables and condition 1e6, reflected in a random plane so that no axis is special. Everyone
 * starts at 0, where the cost is about 1e7, and stops at the same cost.
 */
final class RavineRace {
    private static final int SIZE = 500;
    private static final double CONDITION = 1e6;
    private static final double TARGET = 1e-10;
    private static final int ROUNDS = 3;

    private final DMatrixRMaj weights = new DMatrixRMaj(SIZE, 1);
    private final DMatrixRMaj axis = new DMatrixRMaj(SIZE, 1);

    private RavineRace() {
        Arrays.setAll(weights.data, i -> Math.pow(CONDITION, i / (SIZE - 1.0)));
        Linalg.gaussian(new SplittableRandom(1), axis);
        Linalg.scale(1 / Linalg.norm(axis), axis, axis);
    }

    static void run() {
        RavineRace race = new RavineRace();
        Figures.header("solver", "steps", "seconds", "times as fast as BFGS");
        double peer = race.scipy();
        for (Solver solver : List.of(
                Vkd.builder().build(),
                RAlgorithm.builder().build(),
                Lbfgs.builder().build())) {
            race.ours(solver, peer);
        }
    }

    private double scipy() {
        Path weightsFile = Workload.place("weights.npy");
        Path axisFile = Workload.place("axis.npy");
        Path solution = Workload.place("solution.npy");
        MatrixFiles.write(weightsFile, weights);
        MatrixFiles.write(axisFile, axis);
        List<Double> times = new ArrayList<>();
        long steps = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Command peer = Command.script("ravine_peer.py", weightsFile, axisFile, TARGET, solution);
            requireTarget((DMatrixRMaj) MatrixFiles.read(solution));
            times.add(peer.number(0));
            steps = (long) peer.number(1);
        }
        Figures.row("SciPy BFGS", steps, Figures.median(times), 1);
        return Figures.median(times);
    }

    private void ours(Solver solver, double peerSeconds) {
        Euclidean space = new Euclidean(SIZE);
        Objective cost = Formulas.parse("dot(w, (x - 1 - 2*dot(a, x - 1)*a).^2)", Map.of("w", weights, "a", axis))
                .objective(space.shape());
        List<Double> times = new ArrayList<>();
        long steps = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Result result = Run.builder(Minimization.minimize(space, cost), solver)
                    .start(0)
                    .stop(Stop.value(TARGET))
                    .solve();
            requireTarget(result.x());
            times.add(result.seconds());
            steps = result.iterations();
        }
        Figures.row(solver.name(), steps, Figures.median(times), peerSeconds / Figures.median(times));
    }

    /** Measures an answer with plain loops, trusting no contestant. */
    private void requireTarget(DMatrixRMaj x) {
        double along = IntStream.range(0, SIZE)
                .mapToDouble(i -> axis.data[i] * (x.data[i] - 1))
                .sum();
        double cost = IntStream.range(0, SIZE)
                .mapToDouble(i -> weights.data[i] * Math.pow(x.data[i] - 1 - 2 * along * axis.data[i], 2))
                .sum();
        if (!(cost <= 1.001 * TARGET)) {
            throw new IllegalStateException("the answer costs " + cost);
        }
    }
}
