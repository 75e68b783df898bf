package dev.orthant.benchmarks.races;

import dev.orthant.manifolds.Grassmann;
import dev.orthant.models.Eigenproblem;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** The 8 leftmost eigenpairs of the five-point Laplacian of a 200×200 grid, plus a diagonal uniform on [0, 1). */
final class GridEigenpairs extends Race {
    private static final int COUNT = 8;

    private final int side = (int) Math.round(200 * Math.sqrt(scale));
    private final int size = side * side;

    GridEigenpairs(int scale) {
        super("grid", scale, 1e-6);
    }

    @Override
    List<Entrant> entrants() {
        return Entrant.onManifold(
                "lobpcg",
                Entrant.specialist(Entrant.Library.SCIPY, "eigsh"),
                Entrant.specialist(Entrant.Library.SCIPY, "shift-invert"));
    }

    @Override
    void generate() {
        RandomGenerator random = new SplittableRandom(1);
        DoubleStream.Builder entries = DoubleStream.builder();
        for (int i = 0; i < size; i++) {
            entries.add(i).add(i).add(4 + random.nextDouble());
            for (int j : new int[] {i % side == 0 ? -1 : i - 1, i - side}) {
                if (j >= 0) {
                    entries.add(i).add(j).add(-1).add(j).add(i).add(-1);
                }
            }
        }
        double[] all = entries.build().toArray();
        folder.save("entries", DMatrixRMaj.wrap(all.length / 3, 3, all));
        folder.save("start", Samples.point(new Grassmann(size, COUNT), 2));
    }

    /** Writes the matrix as a Matrix Market file, and returns a problem file that names it. */
    Path asFiles() {
        generate();
        DMatrixRMaj entries = folder.load("entries");
        return Samples.problemFile(folder, entries, size, "problem: eigen\ncount: " + COUNT);
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        DMatrix matrix = Samples.sparse(folder.load("entries"), size, size);
        return solving(() -> Eigenproblem.smallest(matrix, COUNT), entrant);
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        return DenseEigenpairs.ofSubspace(x, Samples.product(folder.load("entries"), size, x));
    }
}
