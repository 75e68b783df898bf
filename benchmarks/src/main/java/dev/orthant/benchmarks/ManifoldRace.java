package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Stop;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.solvers.riemannian.Lbfgs;
import dev.orthant.solvers.riemannian.TrustRegion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** Orthant against Pymanopt in a {@link Contest}. Times run from the data in memory to the answer, with its certificate if any. */
final class ManifoldRace {
    private static final int ROUNDS = 3;
    private static final List<String> PYMANOPT = List.of("trust-regions", "conjugate-gradient");

    private final Contest contest;
    private final DMatrixRMaj data;
    private final DMatrixRMaj start;
    private final Map<String, List<Double>> times = new LinkedHashMap<>();
    private final Map<String, List<Object>> answers = new LinkedHashMap<>();

    private ManifoldRace(Contest contest, DMatrixRMaj data, DMatrixRMaj start) {
        this.contest = contest;
        this.data = data;
        this.start = start;
    }

    /** Runs once in a fresh JVM, and prints as a peer does. */
    public static void main(String[] arguments) {
        Linalg.warmUp();
        ManifoldRace race = new ManifoldRace(Contest.valueOf(arguments[0]), read("data.npy"), read("start.npy"));
        long began = System.nanoTime();
        Result result = race.solve();
        System.out.println((System.nanoTime() - began) * 1e-9 + " " + result.iterations());
        MatrixFiles.write(Workload.place("solution.npy"), result.x());
    }

    static void run(Contest contest) {
        DMatrixRMaj data = contest.data();
        ManifoldRace race = new ManifoldRace(contest, data, contest.start(data));
        MatrixFiles.write(Workload.place("data.npy"), data);
        MatrixFiles.write(Workload.place("start.npy"), race.start);
        race.takeTurns();
    }

    private void takeTurns() {
        solve();
        solve();
        for (int round = 0; round < ROUNDS; round++) {
            record("Orthant, fresh JVM", Command.java("2g", ManifoldRace.class, contest.name()));
            long began = System.nanoTime();
            Result result = solve();
            record(
                    "Orthant " + result.solver() + ", warm",
                    (System.nanoTime() - began) * 1e-9,
                    result.iterations(),
                    result.x());
            for (String method : PYMANOPT) {
                record(
                        "Pymanopt " + method,
                        Command.script(
                                "manifold_peers.py", contest.label(), method, Workload.place(""), contest.tolerance));
            }
        }
        double peer = PYMANOPT.stream()
                .mapToDouble(method -> seconds("Pymanopt " + method))
                .min()
                .orElseThrow();
        Figures.header("contestant", "seconds", "× faster Pymanopt", "steps", "gradient norm", "value");
        answers.forEach((name, answer) ->
                Figures.row(name, seconds(name), peer / seconds(name), answer.get(0), answer.get(1), answer.get(2)));
    }

    private Result solve() {
        // These are the default solvers. Naming them keeps the search for plugins, like Python's imports, out of the
        // time.
        Problem problem = contest.problem(data);
        Result result = Run.builder(
                        problem,
                        contest == Contest.SPD_MEAN
                                ? Lbfgs.builder().build()
                                : TrustRegion.builder().build())
                .start(start)
                .stop(Stop.tolerance(contest.tolerance))
                .solve();
        if (Boolean.FALSE.equals(result.details().get("certified"))) {
            throw new IllegalStateException("the answer is not certified");
        }
        return result;
    }

    private void record(String name, Command run) {
        record(name, run.number(0), (long) run.number(1), read("solution.npy"));
    }

    private void record(String name, double seconds, long steps, DMatrixRMaj x) {
        times.computeIfAbsent(name, any -> new ArrayList<>()).add(seconds);
        answers.computeIfAbsent(name, any -> {
            Workload.Quality quality = contest.measure(data, x);
            return List.of(
                    steps,
                    String.format(Locale.ROOT, "%.1e", quality.residual())
                            + (quality.residual() <= contest.tolerance ? "" : ", missed"),
                    String.format(Locale.ROOT, "%.12g", quality.value()));
        });
    }

    private double seconds(String name) {
        return Figures.median(Objects.requireNonNull(times.get(name)));
    }

    private static DMatrixRMaj read(String name) {
        return (DMatrixRMaj) MatrixFiles.read(Workload.place(name));
    }
}
