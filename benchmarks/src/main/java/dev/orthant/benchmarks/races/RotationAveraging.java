package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.manifolds.Rotations;
import dev.orthant.manifolds.SkewSymmetric;
import dev.orthant.models.Measurement;
import dev.orthant.models.PoseGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** 15,000 rotations from 45,000 turns between them, a ring and random chords, each off by 0.1 radians. The start is off by 1. */
final class RotationAveraging extends Race {
    private final int count = 15_000 * scale;

    RotationAveraging(int scale) {
        super("rotations", scale, 1e-4);
    }

    @Override
    List<Entrant> entrants() {
        return Entrant.onManifold("trust-region");
    }

    /** A row of the edges holds the two ends and the turn. */
    @Override
    void generate() {
        DMatrixRMaj ends = Samples.edges(count, 3 * count, true);
        DMatrixRMaj edges = new DMatrixRMaj(ends.numRows, 11);
        CommonOps_DDRM.insert(ends, edges, 0, 0);
        for (int k = 0; k < ends.numRows; k++) {
            DMatrixRMaj turn = Dense.transposeTimes(truth((int) ends.get(k, 0)), truth((int) ends.get(k, 1)));
            System.arraycopy(shaken(turn, 0.1, count + k).data, 0, edges.data, 11 * k + 2, 9);
        }
        folder.save("edges", edges);
        folder.save(
                "start",
                CommonOps_DDRM.concatRowsMulti(IntStream.range(0, count)
                        .mapToObj(i -> shaken(truth(i), 1, -1 - i))
                        .toArray(DMatrixRMaj[]::new)));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        DMatrixRMaj edges = folder.load("edges");
        List<Measurement> measurements = IntStream.range(0, edges.numRows)
                .mapToObj(k -> Measurement.of(
                        (int) edges.get(k, 0), (int) edges.get(k, 1), Samples.square(edges, k, 2, 3), 1, 1))
                .toList();
        return solving(() -> PoseGraph.builder(measurements).translations(false).build(), entrant);
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        DMatrixRMaj edges = folder.load("edges");
        List<SimpleMatrix> rotations = IntStream.range(0, count)
                .mapToObj(i -> SimpleMatrix.wrap(Samples.square(x, 3 * i, 0, 3)))
                .toList();
        rotations.forEach(rotation -> requireOrthonormal(rotation.getDDRM()));
        SimpleMatrix[] slopes =
                IntStream.range(0, count).mapToObj(i -> new SimpleMatrix(3, 3)).toArray(SimpleMatrix[]::new);
        double value = 0;
        for (int k = 0; k < edges.numRows; k++) {
            int i = (int) edges.get(k, 0);
            int j = (int) edges.get(k, 1);
            SimpleMatrix turn = SimpleMatrix.wrap(Samples.square(edges, k, 2, 3));
            SimpleMatrix miss = rotations.get(j).minus(rotations.get(i).mult(turn));
            value += Math.pow(miss.normF(), 2);
            slopes[j] = slopes[j].plus(rotations.get(j).transpose().mult(miss));
            slopes[i] = slopes[i].minus(rotations.get(i).transpose().mult(miss).mult(turn.transpose()));
        }
        return new Quality(
                value,
                Math.sqrt(Arrays.stream(slopes)
                        .mapToDouble(
                                slope -> Math.pow(slope.minus(slope.transpose()).normF(), 2))
                        .sum()));
    }

    private static DMatrixRMaj truth(int pose) {
        return Samples.point(new Rotations(3), pose);
    }

    private static DMatrixRMaj shaken(DMatrixRMaj rotation, double angle, long seed) {
        Rotations group = new Rotations(3);
        DMatrixRMaj turn = Dense.times(rotation, Samples.point(new SkewSymmetric(3), seed));
        DMatrixRMaj shaken = rotation.createLike();
        group.exp(group.at(rotation), turn, Math.sqrt(2) * angle / Linalg.norm(turn), shaken);
        return shaken;
    }
}
