package dev.orthant.benchmarks.races;

import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Stop;
import dev.orthant.models.Completion;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Completing a 5,000×5,000 matrix of rank 10 from 100 entries a row, from its spectral guess. The error is the sum of squared misses. */
final class LowRankFit extends Race {
    private static final int RANK = 10;

    private final int side = 5000 * scale;

    LowRankFit(int scale) {
        super("completion", scale, 1e-10 * scale);
    }

    @Override
    List<Entrant> entrants() {
        return Entrant.onManifold("conjugate-gradient");
    }

    @Override
    void generate() {
        DMatrixRMaj entries = known();
        folder.save("entries", entries);
        folder.save(
                "start",
                Completion.builder(Samples.sparse(entries, side, side), RANK)
                        .build()
                        .start(RunContext.of(0)));
    }

    /** Writes the known entries as a Matrix Market file, and returns a problem file that names it. */
    Path asFiles() {
        DMatrixRMaj entries = known();
        folder.save("entries", entries);
        return Samples.problemFile(folder, entries, side, "problem: completion\nrank: " + RANK);
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        DMatrix known = Samples.sparse(folder.load("entries"), side, side);
        return solving(() -> Completion.builder(known, RANK).build(), entrant, Stop.value(tolerance));
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        DMatrixRMaj entries = folder.load("entries");
        double misfit = IntStream.range(0, entries.numRows)
                .mapToDouble(k -> Math.pow(entry(x, entries, k) - entries.get(k, 2), 2))
                .sum();
        return new Quality(misfit, misfit);
    }

    private DMatrixRMaj known() {
        DMatrixRMaj truth = Samples.gaussian(2 * side, RANK, 2);
        DMatrixRMaj entries = Samples.pattern(side, side, 100);
        for (int k = 0; k < entries.numRows; k++) {
            entries.set(k, 2, entry(truth, entries, k));
        }
        return entries;
    }

    /** The factors hold L above R. */
    private double entry(DMatrixRMaj factors, DMatrixRMaj entries, int k) {
        int left = RANK * (int) entries.get(k, 0);
        int right = RANK * (side + (int) entries.get(k, 1));
        double sum = 0;
        for (int j = 0; j < RANK; j++) {
            sum += factors.data[left + j] * factors.data[right + j];
        }
        return sum;
    }
}
