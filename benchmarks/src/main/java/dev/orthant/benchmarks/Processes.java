package dev.orthant.benchmarks;

import dev.orthant.formats.MatrixFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** What whole runs of the launcher cost. */
final class Processes {
    private static final int ROUNDS = 11;

    private Processes() {}

    static void startUp() {
        Figures.header("file", "seconds");
        for (String name : List.of("airport-hub", "rayleigh-quotient", "rosenbrock", "procrustes")) {
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                times.add(Command.orthant(Map.of(), "solve", "examples/" + name + ".yaml")
                        .seconds());
            }
            Figures.row(name + ".yaml", Figures.median(times));
        }
    }

    static void memory() {
        Workload workload = Workload.grid(1000);
        Path solution = Workload.place("solution.npy");
        Figures.header("rows", "pairs", "heap", "whole process, seconds", "gradient norm");
        Command run = Command.orthant(
                Map.of("ORTHANT_OPTS", "-Xmx2g"), "solve", workload.problemFile(""), "--output", solution);
        Figures.row(
                workload.matrix().getNumRows(),
                workload.count(),
                "2 GB",
                run.seconds(),
                workload.measure((DMatrixRMaj) MatrixFiles.read(solution)).residual());
    }
}
