package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.problem.Problem;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Oblique;
import dev.orthant.manifolds.Rotations;
import dev.orthant.manifolds.SkewSymmetric;
import dev.orthant.manifolds.Spd;
import dev.orthant.models.Center;
import dev.orthant.models.MaxCut;
import dev.orthant.models.Measurement;
import dev.orthant.models.PoseGraph;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.simple.SimpleMatrix;

/** A seeded problem on a manifold. Its data is one matrix, from which every contestant builds what it needs, in its own time. */
enum Contest {
    /** A row of the data is an edge of a random graph of 5,000 vertices; the rank is 32. */
    MAXCUT(1e-5) {
        private static final int VERTICES = 5000;

        @Override
        DMatrixRMaj data() {
            return edges(VERTICES, 25_000, false);
        }

        @Override
        DMatrixRMaj start(DMatrixRMaj data) {
            return randomPoint(new Oblique(VERTICES, 32), 2);
        }

        @Override
        Problem problem(DMatrixRMaj data) {
            DMatrixSparseTriplet weights = new DMatrixSparseTriplet(VERTICES, VERTICES, 2 * data.numRows);
            for (int k = 0; k < 2 * data.numRows; k++) {
                weights.addItem((int) data.get(k), (int) data.get(k ^ 1), 1);
            }
            return MaxCut.of(DConvertMatrixStruct.convert(weights, (DMatrixSparseCSC) null))
                    .withRank(32);
        }

        @Override
        Workload.Quality measure(DMatrixRMaj data, DMatrixRMaj x) {
            SimpleMatrix y = SimpleMatrix.wrap(x);
            SimpleMatrix[] slopes = IntStream.range(0, VERTICES)
                    .mapToObj(i -> new SimpleMatrix(1, x.numCols))
                    .toArray(SimpleMatrix[]::new);
            double value = 0;
            for (int k = 0; k < 2 * data.numRows; k++) {
                int i = (int) data.get(k);
                SimpleMatrix other = y.getRow((int) data.get(k ^ 1));
                double cosine = y.getRow(i).dot(other);
                value += (1 - cosine) / 4;
                slopes[i] = slopes[i].plus(0.5, other.plus(-cosine, y.getRow(i)));
            }
            return new Workload.Quality(value, length(slopes));
        }
    },

    /** A row of the data is one of 8,000 sample covariances, of size 16, from 32 draws each. */
    SPD_MEAN(1e-3) {
        private static final int SIZE = 16;

        @Override
        DMatrixRMaj data() {
            DMatrixRMaj data = new DMatrixRMaj(8000, SIZE * SIZE);
            DMatrixRMaj mixing = randomPoint(new Spd(SIZE), 1);
            for (int k = 0; k < data.numRows; k++) {
                DMatrixRMaj draws = Dense.times(randomPoint(new Euclidean(2 * SIZE, SIZE), k + 2), mixing);
                System.arraycopy(
                        Dense.times(0.5 / SIZE, Dense.transposeTimes(draws, draws)).data,
                        0,
                        data.data,
                        k * SIZE * SIZE,
                        SIZE * SIZE);
            }
            return data;
        }

        @Override
        DMatrixRMaj start(DMatrixRMaj data) {
            return Dense.times(1.0 / data.numRows, block(CommonOps_DDRM.sumCols(data, null), 0, 0, SIZE));
        }

        @Override
        Problem problem(DMatrixRMaj data) {
            return Center.of(
                            new Spd(SIZE),
                            IntStream.range(0, data.numRows)
                                    .mapToObj(k -> block(data, k, 0, SIZE))
                                    .toList())
                    .mean();
        }

        @Override
        Workload.Quality measure(DMatrixRMaj data, DMatrixRMaj x) {
            SimpleMatrix whitening = function(SimpleMatrix.wrap(x), value -> 1 / Math.sqrt(value));
            SimpleMatrix sum = new SimpleMatrix(SIZE, SIZE);
            double value = 0;
            for (int k = 0; k < data.numRows; k++) {
                SimpleMatrix log = function(
                        whitening
                                .mult(SimpleMatrix.wrap(block(data, k, 0, SIZE)))
                                .mult(whitening),
                        Math::log);
                value += Math.pow(log.normF(), 2);
                sum = sum.plus(log);
            }
            return new Workload.Quality(value, 2 * sum.normF());
        }

        private SimpleMatrix function(SimpleMatrix definite, DoubleUnaryOperator function) {
            var svd = definite.svd();
            return svd.getU()
                    .mult(SimpleMatrix.diag(
                            Arrays.stream(svd.getSingularValues()).map(function).toArray()))
                    .mult(svd.getU().transpose());
        }
    },

    /** A row of the data is one of 45,000 edges, a ring and random chords, with the turn between its ends, off by 0.1 radians. */
    ROTATIONS(1e-4) {
        private static final int COUNT = 15_000;

        @Override
        DMatrixRMaj data() {
            DMatrixRMaj edges = edges(COUNT, 45_000, true);
            DMatrixRMaj data = new DMatrixRMaj(edges.numRows, 11);
            CommonOps_DDRM.insert(edges, data, 0, 0);
            for (int k = 0; k < edges.numRows; k++) {
                DMatrixRMaj turn = Dense.transposeTimes(truth((int) edges.get(k, 0)), truth((int) edges.get(k, 1)));
                System.arraycopy(shaken(turn, 0.1, COUNT + k).data, 0, data.data, 11 * k + 2, 9);
            }
            return data;
        }

        @Override
        DMatrixRMaj start(DMatrixRMaj data) {
            return CommonOps_DDRM.concatRowsMulti(IntStream.range(0, COUNT)
                    .mapToObj(i -> shaken(truth(i), 1, -1 - i))
                    .toArray(DMatrixRMaj[]::new));
        }

        @Override
        Problem problem(DMatrixRMaj data) {
            return PoseGraph.builder(IntStream.range(0, data.numRows)
                            .mapToObj(k -> Measurement.of(
                                    (int) data.get(k, 0), (int) data.get(k, 1), block(data, k, 2, 3), 1, 1))
                            .toList())
                    .translations(false)
                    .build();
        }

        @Override
        Workload.Quality measure(DMatrixRMaj data, DMatrixRMaj x) {
            SimpleMatrix[] slopes = IntStream.range(0, COUNT)
                    .mapToObj(i -> new SimpleMatrix(3, 3))
                    .toArray(SimpleMatrix[]::new);
            IntFunction<SimpleMatrix> rotation = i -> SimpleMatrix.wrap(x).rows(3 * i, 3 * i + 3);
            double value = 0;
            for (int k = 0; k < data.numRows; k++) {
                int i = (int) data.get(k, 0);
                int j = (int) data.get(k, 1);
                SimpleMatrix turn = SimpleMatrix.wrap(block(data, k, 2, 3));
                SimpleMatrix miss = rotation.apply(j).minus(rotation.apply(i).mult(turn));
                value += Math.pow(miss.normF(), 2);
                slopes[j] = slopes[j].plus(rotation.apply(j).transpose().mult(miss));
                slopes[i] =
                        slopes[i].minus(rotation.apply(i).transpose().mult(miss).mult(turn.transpose()));
            }
            Arrays.setAll(slopes, i -> slopes[i].minus(slopes[i].transpose()));
            return new Workload.Quality(value, length(slopes));
        }

        private DMatrixRMaj truth(int pose) {
            return randomPoint(new Rotations(3), pose);
        }

        private DMatrixRMaj shaken(DMatrixRMaj rotation, double angle, long seed) {
            Rotations group = new Rotations(3);
            DMatrixRMaj turn = Dense.times(rotation, randomPoint(new SkewSymmetric(3), seed));
            DMatrixRMaj shaken = rotation.createLike();
            group.exp(group.at(rotation), turn, Math.sqrt(2) * angle / Linalg.norm(turn), shaken);
            return shaken;
        }
    };

    /** The norm of the Riemannian gradient to reach. */
    final double tolerance;

    Contest(double tolerance) {
        this.tolerance = tolerance;
    }

    abstract DMatrixRMaj data();

    abstract DMatrixRMaj start(DMatrixRMaj data);

    abstract Problem problem(DMatrixRMaj data);

    /** Measures an answer with EJML alone, trusting no contestant. */
    abstract Workload.Quality measure(DMatrixRMaj data, DMatrixRMaj x);

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static DMatrixRMaj edges(int vertices, int count, boolean beginsWithRing) {
        SplittableRandom random = new SplittableRandom(1);
        Set<List<Integer>> edges = new LinkedHashSet<>();
        while (edges.size() < count) {
            boolean isRing = beginsWithRing && edges.size() < vertices;
            int from = isRing ? edges.size() : random.nextInt(vertices);
            int to = (from + (isRing ? 1 : random.nextInt(1, vertices))) % vertices;
            edges.add(List.of(Math.min(from, to), Math.max(from, to)));
        }
        return DMatrixRMaj.wrap(
                count,
                2,
                edges.stream().flatMap(List::stream).mapToDouble(end -> end).toArray());
    }

    private static DMatrixRMaj randomPoint(Manifold manifold, long seed) {
        DMatrixRMaj point = manifold.shape().zeros();
        manifold.random(new SplittableRandom(seed), point);
        return point;
    }

    private static DMatrixRMaj block(DMatrixRMaj data, int row, int column, int size) {
        int from = row * data.numCols + column;
        return DMatrixRMaj.wrap(size, size, Arrays.copyOfRange(data.data, from, from + size * size));
    }

    private static double length(SimpleMatrix[] parts) {
        return Math.sqrt(Arrays.stream(parts)
                .mapToDouble(part -> Math.pow(part.normF(), 2))
                .sum());
    }
}
