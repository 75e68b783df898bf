package dev.orthant.spark;

import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.manifolds.Euclidean;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The mean logistic loss of labelled rows: a cost with a Hessian that changes from point to point. */
final class Logistic {
    static final int ROWS = 400;
    static final int COLUMNS = 4;
    static final DMatrixRMaj FEATURES = Samples.gaussian(ROWS, COLUMNS, 1, 1);

    private Logistic() {}

    static SparkRows rows(SparkSession spark, Cut cut) {
        return cut.of(spark, FEATURES, Map.of("label", labels()));
    }

    static Objective of(RowBlock block) {
        return of(block.dense(), block.side("label"));
    }

    static Objective inMemory() {
        return of(FEATURES, labels());
    }

    static Problem problem(Objective loss) {
        return Minimization.minimize(new Euclidean(COLUMNS), loss);
    }

    private static double[] labels() {
        Random noise = new Random(2);
        return IntStream.range(0, ROWS)
                .mapToDouble(i -> Math.signum(FEATURES.get(i, 0) - FEATURES.get(i, 2) + 2 * noise.nextGaussian()))
                .toArray();
    }

    private static Objective of(DMatrixRMaj a, double[] labels) {
        return Objective.of(
                x -> Arrays.stream(doubts(a, labels, x))
                                .map(p -> -Math.log1p(-p))
                                .sum()
                        / ROWS,
                (x, out) -> {
                    double[] pulls = doubts(a, labels, x);
                    Arrays.setAll(pulls, i -> -labels[i] * pulls[i] / ROWS);
                    CommonOps_DDRM.multTransA(a, Linalg.vector(pulls), out);
                },
                (x, u, out) -> {
                    double[] doubts = doubts(a, labels, x);
                    DMatrixRMaj bends = Samples.times(a, u);
                    Arrays.setAll(bends.data, i -> bends.data[i] * doubts[i] * (1 - doubts[i]) / ROWS);
                    CommonOps_DDRM.multTransA(a, bends, out);
                });
    }

    /** Returns the probability that the model gives to the wrong label of each row. */
    private static double[] doubts(DMatrixRMaj a, double[] labels, DMatrixRMaj x) {
        double[] scores = Samples.times(a, x).data;
        Arrays.setAll(scores, i -> 1 / (1 + Math.exp(labels[i] * scores[i])));
        return scores;
    }
}
