package dev.orthant.benchmarks;

import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Stop;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.models.Eigenproblem;
import dev.orthant.solvers.riemannian.Lobpcg;
import dev.orthant.solvers.riemannian.TrustRegion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Orthant against Pymanopt and SciPy, on one matrix, from one start, to one gradient norm. */
final class EigenRace {
    /** Pymanopt's own default. */
    private static final double TOLERANCE = 1e-6;

    private static final int ROUNDS = 3;
    private static final int WARM_UPS = 4;
    private static final List<String> PYMANOPT = List.of("trust-regions", "conjugate-gradient");

    private final Workload workload;
    private final DMatrixRMaj start;
    private final Path startFile = Workload.place("start.npy");
    private final Path solutionFile = Workload.place("solution.npy");
    private final Map<String, List<Lap>> laps = new LinkedHashMap<>();

    private record Lap(double seconds, long steps, Workload.Quality quality) {}

    EigenRace(Workload workload) {
        this.workload = workload;
        this.start = workload.randomStart();
        MatrixFiles.write(startFile, start);
    }

    void run() {
        // Taking turns spreads the machine's noise over all contestants.
        for (int round = 0; round < ROUNDS; round++) {
            fresh();
            warm(Lobpcg.builder().build());
            warm(TrustRegion.builder().build());
            PYMANOPT.forEach(method -> peer("Pymanopt " + method, method));
            peer("SciPy eigsh", "eigsh");
            if (workload.matrix() instanceof DMatrixSparseCSC) {
                peer("SciPy eigsh, shift-invert", "eigsh-inverse");
            }
        }
        double pymanopt = PYMANOPT.stream()
                .mapToDouble(method -> seconds("Pymanopt " + method))
                .min()
                .orElseThrow();
        Figures.header("contestant", "seconds", "× faster Pymanopt", "steps", "gradient norm", "value");
        laps.forEach((name, all) -> {
            Lap lap = all.get(0);
            Figures.row(
                    name,
                    seconds(name),
                    pymanopt / seconds(name),
                    lap.steps == 0 ? "" : lap.steps,
                    String.format(Locale.ROOT, "%.1e", lap.quality.residual())
                            + (lap.quality.residual() <= TOLERANCE ? "" : ", missed"),
                    String.format(Locale.ROOT, "%.12g", lap.quality.value()));
        });
    }

    private void fresh() {
        Path file =
                workload.problemFile("start: " + startFile.getFileName() + "\nstop: {tolerance: " + TOLERANCE + "}\n");
        Command timed = Command.orthant(Map.of(), "solve", file, "--json", "--output", solutionFile);
        long steps = (long) timed.field("iterations");
        record("Orthant, fresh JVM", timed.field("seconds"), steps, saved());
        Command whole = Command.orthant(Map.of(), "solve", file, "--output", solutionFile);
        record("Orthant, whole process with files", whole.seconds(), steps, saved());
    }

    private void warm(Solver solver) {
        String name = "Orthant " + solver.name() + ", warm";
        for (int i = 0; i < (laps.containsKey(name) ? 0 : WARM_UPS); i++) {
            solve(solver);
        }
        long began = System.nanoTime();
        Result result = solve(solver);
        record(name, (System.nanoTime() - began) * 1e-9, result.iterations(), result.x());
    }

    private Result solve(Solver solver) {
        return Run.builder(Eigenproblem.smallest(workload.matrix(), workload.count()), solver)
                .start(start)
                .stop(Stop.tolerance(TOLERANCE))
                .solve();
    }

    private void peer(String name, String method) {
        Command peer = Command.peer("eigen", method, workload.file(), startFile, TOLERANCE, solutionFile);
        record(name, peer.number(0), (long) peer.number(1), saved());
    }

    private DMatrixRMaj saved() {
        return (DMatrixRMaj) MatrixFiles.read(solutionFile);
    }

    private void record(String name, double seconds, long steps, DMatrixRMaj x) {
        laps.computeIfAbsent(name, any -> new ArrayList<>()).add(new Lap(seconds, steps, workload.measure(x)));
    }

    private double seconds(String name) {
        return Figures.median(Objects.requireNonNull(laps.get(name)).stream()
                .map(Lap::seconds)
                .toList());
    }
}
