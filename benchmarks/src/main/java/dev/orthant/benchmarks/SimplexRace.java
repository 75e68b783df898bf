package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.sets.Simplex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Projecting a million entries on the simplex, against NumPy's sort. */
final class SimplexRace {
    private static final int ENTRIES = 1_000_000;

    private SimplexRace() {}

    static void run() {
        Figures.header("entries' deviation", "entries kept", "Orthant, ms", "NumPy, ms", "× NumPy");
        Path point = Workload.place("point.npy");
        Path solution = Workload.place("solution.npy");
        for (double deviation : new double[] {1, 1e-6}) {
            DMatrixRMaj y = new DMatrixRMaj(ENTRIES, 1);
            DMatrixRMaj x = y.createLike();
            Linalg.gaussian(new SplittableRandom(1), y);
            Linalg.scale(deviation, y, y);
            MatrixFiles.write(point, y);
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < 200; round++) {
                times.add(Figures.seconds(() -> new Simplex().project(y, x)));
            }
            double numpy = Command.script("projection_peers.py", "simplex", point, solution)
                    .number(0);
            if (!MatrixFeatures_DDRM.isEquals(x, (DMatrixRMaj) MatrixFiles.read(solution), 1e-10 * deviation)) {
                throw new IllegalStateException("the projections differ");
            }
            double ours = Figures.median(times);
            Figures.row(
                    deviation,
                    Arrays.stream(x.data).filter(entry -> entry > 0).count(),
                    1e3 * ours,
                    1e3 * numpy,
                    numpy / ours);
        }
    }
}
