package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.formats.MatrixFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A 50,000×50,000 matrix of rank 10 from 5 million entries, as a whole process in a heap of 2 GB. */
final class LargeCompletion {
    private static final int SIDE = 50_000;
    private static final int RANK = 10;
    private static final int PER_ROW = 100;

    private LargeCompletion() {}

    static void run() {
        SplittableRandom random = new SplittableRandom(1);
        DMatrixRMaj truth = new DMatrixRMaj(2 * SIDE, RANK);
        Linalg.gaussian(random, truth);
        StringBuilder text = new StringBuilder(
                "%%MatrixMarket matrix coordinate real general\n" + SIDE + " " + SIDE + " " + SIDE * PER_ROW + "\n");
        for (int row = 0; row < SIDE; row++) {
            for (int column : random.ints(0, SIDE).distinct().limit(PER_ROW).toArray()) {
                text.append(row + 1)
                        .append(' ')
                        .append(column + 1)
                        .append(' ')
                        .append(entry(truth, row, column))
                        .append('\n');
            }
        }
        Workload.write("known.mtx", text);
        Path solution = Workload.place("solution.npy");
        Path file = Workload.write("problem.yaml", "problem: completion\nmatrix: known.mtx\nrank: " + RANK + "\n");
        Command run = Command.orthant(Map.of("ORTHANT_OPTS", "-Xmx2g"), "solve", file, "--output", solution);
        DMatrixRMaj found = (DMatrixRMaj) MatrixFiles.read(solution);
        double error = IntStream.range(0, SIDE)
                .mapToDouble(i -> Math.abs(entry(found, i, i) - entry(truth, i, i)))
                .max()
                .orElseThrow();
        Figures.header("heap", "whole process, seconds", "largest error on the diagonal");
        Figures.row("2 GB", run.seconds(), error);
    }

    private static double entry(DMatrixRMaj factors, int row, int column) {
        return IntStream.range(0, RANK)
                .mapToDouble(k -> factors.data[row * RANK + k] * factors.data[(SIDE + column) * RANK + k])
                .sum();
    }
}
