package dev.orthant.models.cut;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A cut from a factor with unit rows: the best of Goemans and Williamson's random hyperplanes, each improved by moving single
 * vertices, and the winner by annealing.
 *
 * <p>Law: no move of one vertex improves it.
 */
public final class Rounding {
    private static final int HYPERPLANES = 32;
    private static final int MOST_SWEEPS = 200;
    private static final long ANNEALING_WORK = 20_000_000;

    private final SparseMatrix quarter;
    private final double[] sides;
    /** Minus a quarter of the weighted sum of each vertex's neighbours' sides. */
    private final double[] pulls;

    private final double typicalWeight;
    private double weight;

    private Rounding(SparseMatrix quarter, double[] sides) {
        this.quarter = quarter;
        this.sides = sides;
        this.pulls = new double[sides.length];
        double total = 0;
        for (int i = 0; i < sides.length; i++) {
            for (int k = quarter.rowStarts()[i]; k < quarter.rowStarts()[i + 1]; k++) {
                if (quarter.columnIndices()[k] != i) {
                    pulls[i] += quarter.values()[k] * sides[quarter.columnIndices()[k]];
                    total += 4 * Math.abs(quarter.values()[k]);
                }
            }
        }
        this.typicalWeight = total / Math.max(1, quarter.entries() - sides.length);
        descend();
    }

    public static Rounding of(CutGraph graph, DMatrixRMaj factor) {
        RandomGenerator random = new SplittableRandom(0);
        DMatrixRMaj normals = new DMatrixRMaj(HYPERPLANES, factor.numCols);
        Linalg.gaussian(random, normals);
        DMatrixRMaj heights = Dense.timesTranspose(normals, factor);
        Rounding best = IntStream.range(0, HYPERPLANES)
                .mapToObj(k -> new Rounding(
                        graph.quarter,
                        IntStream.range(0, factor.numRows)
                                .mapToDouble(i -> heights.get(k, i) < 0 ? -1 : 1)
                                .toArray()))
                .max(Comparator.comparingDouble(Rounding::weight))
                .orElseThrow();
        Rounding annealed = new Rounding(graph.quarter, best.sides.clone());
        annealed.anneal(random);
        return annealed.weight() > best.weight() ? annealed : best;
    }

    /** Returns the weight of the edges that cross. */
    public double weight() {
        return weight;
    }

    private double measure() {
        double sum = 0;
        for (int i = 0; i < sides.length; i++) {
            for (int k = quarter.rowStarts()[i]; k < quarter.rowStarts()[i + 1]; k++) {
                sum += (sides[i] * sides[quarter.columnIndices()[k]] - 1) * quarter.values()[k];
            }
        }
        return sum;
    }

    /** Returns 1 or −1 for each vertex, and 1 for the first. */
    public List<Integer> sides() {
        return Arrays.stream(sides).mapToObj(side -> (int) (side * sides[0])).toList();
    }

    private double gain(int vertex) {
        return -4 * sides[vertex] * pulls[vertex];
    }

    private void move(int vertex) {
        sides[vertex] = -sides[vertex];
        for (int k = quarter.rowStarts()[vertex]; k < quarter.rowStarts()[vertex + 1]; k++) {
            int other = quarter.columnIndices()[k];
            pulls[other] += other == vertex ? 0 : 2 * sides[vertex] * quarter.values()[k];
        }
    }

    private void descend() {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int i = 0; i < sides.length; i++) {
                if (gain(i) > 1e-10 * typicalWeight) {
                    move(i);
                    moved = true;
                }
            }
        }
        weight = measure();
    }

    private void anneal(RandomGenerator random) {
        long sweeps = Math.min(MOST_SWEEPS, ANNEALING_WORK / quarter.entries());
        double hottest = 0.35 * typicalWeight * Math.sqrt((double) quarter.entries() / sides.length);
        for (long sweep = sweeps; sweep > 0; sweep--) {
            double temperature = hottest * (double) sweep / (double) sweeps;
            for (int i = 0; i < sides.length; i++) {
                if (gain(i) > -8 * temperature && gain(i) > -temperature * random.nextExponential()) {
                    move(i);
                }
            }
        }
        descend();
    }
}
