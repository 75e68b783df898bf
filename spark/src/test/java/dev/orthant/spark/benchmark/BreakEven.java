package dev.orthant.spark.benchmark;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.spark.Loopback;
import dev.orthant.spark.SparkRows;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Times one least-squares gradient on two executors, and in the driver's own memory, as the table grows. */
public final class BreakEven {
    private static final int[] SIZES = {1_000, 10_000, 100_000, 300_000, 1_000_000, 3_000_000};
    private static final int REHEARSALS = 60;
    private static final int ROUNDS = 21;

    private BreakEven() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println(
                "| Rows | MB | Two executors, ms | In memory on one core, ms | On two, ms |\n|---|---|---|---|---|");
        try (SparkSession spark = Loopback.cluster(4096).getOrCreate()) {
            for (int size : SIZES) {
                try (SparkRows rows = Table.pack(Table.of(spark, size, 2))) {
                    Objective there = rows.cost(Misses::of);
                    Objective here = inMemory(size);
                    requireSame(there, here);
                    System.out.printf(
                            Locale.ROOT,
                            "| %,d | %.1f | %.3g | %.3g | %.3g |%n",
                            size,
                            (double) size * Table.COLUMNS * Double.BYTES / (1 << 20),
                            milliseconds(there),
                            Parallel.withThreads(1, () -> milliseconds(here)),
                            Parallel.withThreads(2, () -> milliseconds(here)));
                }
            }
        }
    }

    private static Objective inMemory(int size) {
        DMatrixRMaj a = new DMatrixRMaj(size, Table.COLUMNS);
        DMatrixRMaj b = new DMatrixRMaj(size, 1);
        for (int i = 0; i < size; i++) {
            double[] row = Table.row(i);
            System.arraycopy(row, 0, a.data, i * Table.COLUMNS, Table.COLUMNS);
            b.set(i, Table.image(row) - Table.SLACK);
        }
        return new Misses(LinearOperator.of(a), b);
    }

    private static void requireSame(Objective there, Objective here) {
        DMatrixRMaj expected = gradient(here, -1);
        if (!MatrixFeatures_DDRM.isEquals(gradient(there, -1), expected, 1e-10 * Linalg.norm(expected))) {
            throw new IllegalStateException("the gradients disagree");
        }
    }

    private static double milliseconds(Objective cost) {
        double[] times = new double[REHEARSALS + ROUNDS];
        for (int round = 0; round < times.length; round++) {
            long began = System.nanoTime();
            gradient(cost, round);
            times[round] = (System.nanoTime() - began) * 1e-6;
        }
        Arrays.sort(times, REHEARSALS, times.length);
        return times[REHEARSALS + ROUNDS / 2];
    }

    /** Each round has a point of its own, since a cost on Spark remembers its last pass. */
    private static DMatrixRMaj gradient(Objective cost, int round) {
        DMatrixRMaj x = new DMatrixRMaj(Table.COLUMNS, 1);
        x.fill(round);
        DMatrixRMaj gradient = x.createLike();
        cost.at(x).gradient(gradient);
        return gradient;
    }
}
