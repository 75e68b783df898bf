package dev.orthant.benchmarks;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Stop;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.sets.AffineOperator;
import dev.orthant.sets.Box;
import dev.orthant.solvers.equilibrium.Extragradient;
import dev.orthant.solvers.equilibrium.SemismoothNewton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * Orthant against two NumPy loops on Harker and Pang's problem: F = (AAᵀ + skew + diagonal)x + q on x ≥ 0, from 0. Entries are
 * uniform: those of A and the skew part within ±5, the diagonal up to 0.3, and q between −500 and 0.
 */
final class HarkerPangRace {
    private static final int SIZE = 2000;
    private static final double TOLERANCE = 1e-6;
    private static final int ROUNDS = 3;
    private static final int WARM_UPS = 4;
    private static final String YARDSTICK = "NumPy extragradient";

    private final DMatrixRMaj matrix = new DMatrixRMaj(SIZE, SIZE);
    private final DMatrixRMaj offset;
    private final Path matrixFile = Workload.place("harker-pang.npy");
    private final Path offsetFile = Workload.place("harker-pang-offset.npy");
    private final Path solutionFile = Workload.place("solution.npy");
    private final Map<String, List<Double>> times = new LinkedHashMap<>();
    private final Map<String, Finish> finishes = new HashMap<>();

    private record Finish(long steps, double residual) {}

    private HarkerPangRace() {
        Random random = new Random(1);
        DMatrixRMaj factor = RandomMatrices_DDRM.rectangle(SIZE, SIZE, -5, 5, random);
        Linalg.multiplyTransB(1, factor, factor, 0, matrix);
        for (int i = 0; i < SIZE; i++) {
            matrix.add(i, i, random.nextDouble(0.3));
            for (int j = 0; j < i; j++) {
                double skew = random.nextDouble(-5, 5);
                matrix.add(i, j, skew);
                matrix.add(j, i, -skew);
            }
        }
        offset = RandomMatrices_DDRM.rectangle(SIZE, 1, -500, 0, random);
        MatrixFiles.write(matrixFile, matrix);
        MatrixFiles.write(offsetFile, offset);
    }

    static void run() {
        new HarkerPangRace().race();
    }

    private void race() {
        Solver newton = SemismoothNewton.builder().build();
        for (int i = 0; i < WARM_UPS; i++) {
            solve(newton);
        }
        for (int round = 0; round < ROUNDS; round++) {
            fresh();
            warm(newton);
            warm(Extragradient.builder().build());
            peer(YARDSTICK, "extragradient");
            peer("NumPy active-set Newton", "active-set");
        }
        double yardstick = Figures.median(Objects.requireNonNull(times.get(YARDSTICK)));
        Figures.header("contestant", "seconds", "× " + YARDSTICK, "steps", "residual");
        times.forEach((name, all) -> {
            Finish finish = Objects.requireNonNull(finishes.get(name));
            double seconds = Figures.median(all);
            Figures.row(name, seconds, yardstick / seconds, finish.steps, finish.residual);
        });
    }

    private void fresh() {
        Path file = Workload.write(
                "harker-pang.yaml",
                "problem: variational-inequality\noperator: {type: affine, matrix: " + matrixFile.getFileName()
                        + ", offset: " + offsetFile.getFileName() + "}\nset: nonnegative\nstart: 0\nstop: {tolerance: "
                        + TOLERANCE + "}\n");
        Command run = Command.orthant(Map.of(), "solve", file, "--json", "--output", solutionFile);
        record("Orthant's default, fresh JVM", run.field("seconds"), (long) run.field("iterations"), saved());
    }

    private void warm(Solver solver) {
        long began = System.nanoTime();
        Result result = solve(solver);
        record(
                "Orthant " + solver.name() + ", warm",
                (System.nanoTime() - began) * 1e-9,
                result.iterations(),
                result.x());
    }

    private Result solve(Solver solver) {
        var problem =
                VariationalInequality.of(new AffineOperator(matrix, offset), Box.nonnegative(), Shape.of(SIZE, 1));
        return Run.builder(problem, solver)
                .start(offset.createLike())
                .stop(Stop.tolerance(TOLERANCE))
                .solve();
    }

    private void peer(String name, String method) {
        Command peer = Command.script("equilibrium_peers.py", method, matrixFile, offsetFile, TOLERANCE, solutionFile);
        record(name, peer.number(0), (long) peer.number(1), saved());
    }

    private DMatrixRMaj saved() {
        return (DMatrixRMaj) MatrixFiles.read(solutionFile);
    }

    /** Measures the answer with EJML's product, trusting no contestant. */
    private void record(String name, double seconds, long steps, DMatrixRMaj x) {
        DMatrixRMaj value = offset.copy();
        CommonOps_DDRM.multAdd(matrix, x, value);
        Arrays.setAll(value.data, i -> Math.min(x.data[i], value.data[i]));
        double residual = NormOps_DDRM.normF(value);
        // The order of summation alone moves the residual by about 10⁻¹⁰.
        if (!(residual <= 1.001 * TOLERANCE)) {
            throw new IllegalStateException(name + " left a residual of " + residual);
        }
        times.computeIfAbsent(name, any -> new ArrayList<>()).add(seconds);
        finishes.put(name, new Finish(steps, residual));
    }
}
