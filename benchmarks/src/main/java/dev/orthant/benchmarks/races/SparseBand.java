package dev.orthant.benchmarks.races;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;

/** A is 60,000×40,000 with 40 Gaussian entries a row, and the band is ±0.1 around the image of a random point. */
final class SparseBand extends BoxToBox {
    private final int rows = 60_000 * scale;
    private final int columns = 40_000 * scale;

    SparseBand(int scale) {
        super("split", scale);
    }

    @Override
    void generate() {
        SplittableRandom random = new SplittableRandom(2);
        DMatrixRMaj entries = Samples.pattern(rows, columns, 40);
        for (int k = 0; k < entries.numRows; k++) {
            entries.set(k, 2, random.nextGaussian());
        }
        folder.save("entries", entries);
        saveBand(image(Linalg.vector(random.doubles(columns).toArray())), 0.1);
    }

    @Override
    LinearOperator matrix() {
        return LinearOperator.of(SparseMatrix.of(Samples.sparse(folder.load("entries"), rows, columns)));
    }

    @Override
    DMatrixRMaj image(DMatrixRMaj x) {
        return Samples.product(folder.load("entries"), rows, x);
    }
}
