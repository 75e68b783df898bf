package dev.orthant.benchmarks.kernels;

import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Loops that do nothing but arithmetic, or nothing but read, on all threads. */
final class Ceilings {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHUNKS = 64;

    /** More chains than a processor has multiply-adds under way. */
    private static final int CHAINS = 10;

    private Ceilings() {}

    static double multiplyAdds(long count) {
        return inChunks(chunk -> chains((int) (count / CHUNKS / CHAINS / SPECIES.length()), chunk));
    }

    static double sum(double[] data) {
        return inChunks(chunk -> sum(data, data.length / CHUNKS * chunk, data.length / CHUNKS / 4));
    }

    private static double inChunks(IntToDoubleFunction work) {
        double[] results = new double[CHUNKS];
        Parallel.forEach(CHUNKS, chunk -> results[chunk] = work.applyAsDouble(chunk));
        return Arrays.stream(results).sum();
    }

    private static double chains(int rounds, double seed) {
        DoubleVector half = DoubleVector.broadcast(SPECIES, 0.5);
        DoubleVector a = half.add(seed), b = a.add(1), c = b.add(1), d = c.add(1), e = d.add(1);
        DoubleVector f = e.add(1), g = f.add(1), h = g.add(1), i = h.add(1), j = i.add(1);
        for (int round = 0; round < rounds; round++) {
            a = half.fma(half, a);
            b = half.fma(half, b);
            c = half.fma(half, c);
            d = half.fma(half, d);
            e = half.fma(half, e);
            f = half.fma(half, f);
            g = half.fma(half, g);
            h = half.fma(half, h);
            i = half.fma(half, i);
            j = half.fma(half, j);
        }
        return a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).lane(0);
    }

    /** Reads four runs at once, which keeps more loads under way than one does. */
    private static double sum(double[] data, int from, int run) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int at = from; at <= from + run - SPECIES.length(); at += SPECIES.length()) {
            sum = sum.add(DoubleVector.fromArray(SPECIES, data, at)
                    .add(DoubleVector.fromArray(SPECIES, data, at + run))
                    .add(DoubleVector.fromArray(SPECIES, data, at + 2 * run))
                    .add(DoubleVector.fromArray(SPECIES, data, at + 3 * run)));
        }
        return sum.lane(0);
    }
}
