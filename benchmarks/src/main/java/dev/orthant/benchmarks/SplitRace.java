package dev.orthant.benchmarks;

import dev.orthant.api.function.OperatorNorm;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Stop;
import dev.orthant.formats.MatrixFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** Orthant against SciPy on a box-to-box problem, from 0 to the same residual. */
final class SplitRace {
    /** The residual wanted, as a share of the first. */
    private static final double REDUCTION = 1e-6;

    private static final int ROUNDS = 3;
    private static final int MOST_SECONDS = 60;
    private static final String LOOP = "SciPy CQ loop";

    private final BoxToBox data;
    private final double tolerance;
    private final Map<String, List<Lap>> laps = new LinkedHashMap<>();

    /** The time per step leaves out the set-up, such as the estimate of ‖A‖ that the peer is given. */
    private record Lap(double seconds, double perStep, long steps, double residual) {}

    SplitRace(BoxToBox data) {
        this.data = data;
        this.tolerance = REDUCTION * data.residual(new DMatrixRMaj(data.matrix().columns(), 1));
    }

    /** The CQ loops take long enough to need no repeating. SciPy's is given its step; Orthant finds its own. */
    void run() {
        Solver best = Registry.load().solverFor(data.problem());
        data.save("step", 1.8 / Math.pow(OperatorNorm.of(data.matrix()).upper(), 2));
        ours("Orthant " + best.name() + ", first run", best);
        for (int round = 0; round < ROUNDS; round++) {
            ours("Orthant " + best.name() + ", warm", best);
            peer("SciPy L-BFGS-B", "l-bfgs-b");
        }
        ours("Orthant cq", Registry.load().provider(Kind.SOLVER, "cq").create(Options.none()));
        peer(LOOP, "cq");
        Figures.header("contestant", "seconds", "× SciPy's loop", "steps", "ms a step", "residual / wanted");
        laps.forEach((name, all) -> {
            Lap lap = all.get(0);
            Figures.row(
                    name,
                    seconds(name),
                    seconds(LOOP) / seconds(name),
                    lap.steps,
                    1e3 * median(name, Lap::perStep),
                    lap.residual / tolerance);
        });
    }

    /** Runs the whole reconstruction from a problem file, in a small heap. */
    static void reconstruction() {
        Path file = Workload.write("scan.yaml", "problem: tomography\nphantom: 256\nangles: 180\n");
        Command run = Command.orthant(Map.of("ORTHANT_OPTS", "-Xmx128m"), "solve", file, "--json");
        Figures.header("heap", "whole process, seconds", "steps", "rms error");
        Figures.row("128 MB", run.seconds(), (long) run.field("iterations"), run.field("rms-error"));
    }

    private void ours(String name, Solver solver) {
        long began = System.nanoTime();
        AtomicLong firstStep = new AtomicLong();
        Result result = Run.builder(data.problem(), solver)
                .stop(Stop.tolerance(tolerance))
                .maxSeconds(MOST_SECONDS)
                .observe(progress -> {
                    if (progress.iteration() == 1) {
                        firstStep.set(System.nanoTime());
                    }
                })
                .solve();
        long ended = System.nanoTime();
        record(
                name,
                (ended - began) * 1e-9,
                (ended - firstStep.get()) * 1e-9 / (double) (result.iterations() - 1),
                result.iterations(),
                result.x());
    }

    private void peer(String name, String method) {
        Command peer = Command.script("projection_peers.py", "split", method, data.folder(), tolerance);
        record(name, peer.number(0), peer.number(0) / peer.number(1), (long) peer.number(1), (DMatrixRMaj)
                MatrixFiles.read(data.folder().resolve("solution.npy")));
    }

    private void record(String name, double seconds, double perStep, long steps, DMatrixRMaj x) {
        laps.computeIfAbsent(name, any -> new ArrayList<>()).add(new Lap(seconds, perStep, steps, data.residual(x)));
    }

    private double seconds(String name) {
        return median(name, Lap::seconds);
    }

    private double median(String name, Function<Lap, Double> figure) {
        return Figures.median(
                Objects.requireNonNull(laps.get(name)).stream().map(figure).toList());
    }
}
