package dev.orthant.benchmarks.races;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.sets.AffineOperator;
import dev.orthant.sets.Box;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * Harker and Pang's problem of size 2000: F = (AAᵀ + skew + diagonal)x + q on x ≥ 0, from 0. Entries are uniform: those of A and
 * the skew part within ±5, the diagonal up to 0.3, and q between −500 and 0.
 */
final class HarkerPang extends Race {
    private static final int SIZE = 2000;

    HarkerPang() {
        super("harker-pang", 1, 1e-6);
    }

    @Override
    List<Entrant> entrants() {
        return List.of(
                Entrant.ours("semismooth-newton"),
                Entrant.sameMethod("extragradient"),
                Entrant.baseline(Entrant.Library.NUMPY, "extragradient"),
                Entrant.specialist(Entrant.Library.NUMPY, "active-set"));
    }

    @Override
    void generate() {
        Random random = new Random(1);
        DMatrixRMaj factor = RandomMatrices_DDRM.rectangle(SIZE, SIZE, -5, 5, random);
        DMatrixRMaj matrix = Dense.timesTranspose(factor, factor);
        for (int i = 0; i < SIZE; i++) {
            matrix.add(i, i, random.nextDouble(0.3));
            for (int j = 0; j < i; j++) {
                double skew = random.nextDouble(-5, 5);
                matrix.add(i, j, skew);
                matrix.add(j, i, -skew);
            }
        }
        folder.save("matrix", matrix);
        folder.save("offset", RandomMatrices_DDRM.rectangle(SIZE, 1, -500, 0, random));
        folder.save("start", new DMatrixRMaj(SIZE, 1));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        DMatrixRMaj matrix = folder.load("matrix");
        DMatrixRMaj offset = folder.load("offset");
        return solving(
                () -> VariationalInequality.of(
                        new AffineOperator(matrix, offset), Box.nonnegative(), Shape.of(SIZE, 1)),
                entrant);
    }

    /** The solution is unique, so its length serves as its value. */
    @Override
    Quality measure(DMatrixRMaj x) {
        DMatrixRMaj value = folder.load("offset");
        CommonOps_DDRM.multAdd(folder.load("matrix"), x, value);
        Arrays.setAll(value.data, i -> Math.min(x.data[i], value.data[i]));
        return new Quality(NormOps_DDRM.normF(x), NormOps_DDRM.normF(value));
    }
}
