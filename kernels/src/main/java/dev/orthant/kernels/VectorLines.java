package dev.orthant.kernels;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Lines on vectors of at most four lanes, which keep up with the caches. */
final class VectorLines implements Lines {
    private static final Layout LAYOUT = Specialiser.layout(MethodHandles.lookup());
    private static final VectorSpecies<Double> SPECIES = Specialiser.species(LAYOUT);
    private static final Class<? extends DoubleVector> EXACT = Specialiser.exactType(SPECIES);
    private static final int LANES = SPECIES.length();
    private static final double[] NONE = {};

    @Override
    public void idle(int calls) {
        for (int i = 0; i < calls; i++) {
            dot(NONE, 0, NONE, 0, 0, NONE);
            dotRows(NONE, 0, 0, NONE, 0, 0, NONE);
            update(0, NONE, 0, 0, NONE, 0);
            addRows(NONE, 0, NONE, 0, 0, 0, NONE, 0);
        }
    }

    @Override
    public void dot(double[] x, int xStart, double[] y, int yStart, int length, double[] sums) {
        if (length == 0) {
            return;
        }
        for (int first = 0; first < SUMS; first += 4 * LANES) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = sum0, sum2 = sum0, sum3 = sum0;
            for (int i = first; i < length; i += SUMS) {
                int xAt = xStart + i;
                int yAt = yStart + i;
                DoubleVector x0 = EXACT.cast(DoubleVector.fromArray(SPECIES, x, xAt));
                DoubleVector x1 = EXACT.cast(DoubleVector.fromArray(SPECIES, x, xAt + LANES));
                DoubleVector x2 = EXACT.cast(DoubleVector.fromArray(SPECIES, x, xAt + 2 * LANES));
                DoubleVector x3 = EXACT.cast(DoubleVector.fromArray(SPECIES, x, xAt + 3 * LANES));
                sum0 = x0.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, yAt)), EXACT.cast(sum0));
                sum1 = x1.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, yAt + LANES)), EXACT.cast(sum1));
                sum2 = x2.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, yAt + 2 * LANES)), EXACT.cast(sum2));
                sum3 = x3.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, yAt + 3 * LANES)), EXACT.cast(sum3));
            }
            EXACT.cast(sum0).intoArray(sums, first);
            EXACT.cast(sum1).intoArray(sums, first + LANES);
            EXACT.cast(sum2).intoArray(sums, first + 2 * LANES);
            EXACT.cast(sum3).intoArray(sums, first + 3 * LANES);
        }
    }

    @Override
    public void dotRows(double[] a, int aStart, int step, double[] x, int xStart, int length, double[] sums) {
        if (length == 0) {
            return;
        }
        for (int first = 0; first < 4; first += LANES) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = sum0, sum2 = sum0, sum3 = sum0;
            for (int i = first; i < length; i += 4) {
                int at = aStart + i;
                DoubleVector entries = EXACT.cast(DoubleVector.fromArray(SPECIES, x, xStart + i));
                sum0 = entries.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at)), EXACT.cast(sum0));
                sum1 = entries.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + step)), EXACT.cast(sum1));
                sum2 = entries.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + 2 * step)), EXACT.cast(sum2));
                sum3 = entries.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + 3 * step)), EXACT.cast(sum3));
            }
            EXACT.cast(sum0).intoArray(sums, first);
            EXACT.cast(sum1).intoArray(sums, first + 4);
            EXACT.cast(sum2).intoArray(sums, first + 8);
            EXACT.cast(sum3).intoArray(sums, first + 12);
        }
    }

    @Override
    public void addRows(
            double[] weights, int first, double[] a, int aStart, int step, int length, double[] out, int outStart) {
        if (length == 0) {
            return;
        }
        DoubleVector weight0 = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[first]));
        DoubleVector weight1 = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[first + 1]));
        DoubleVector weight2 = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[first + 2]));
        DoubleVector weight3 = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[first + 3]));
        for (int i = 0; i < length; i += LANES) {
            int at = aStart + i;
            DoubleVector sum = EXACT.cast(DoubleVector.fromArray(SPECIES, out, outStart + i));
            sum = weight0.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at)), EXACT.cast(sum));
            sum = weight1.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + step)), EXACT.cast(sum));
            sum = weight2.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + 2 * step)), EXACT.cast(sum));
            sum = weight3.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, a, at + 3 * step)), EXACT.cast(sum));
            EXACT.cast(sum).intoArray(out, outStart + i);
        }
    }

    @Override
    public void update(double weight, double[] x, int length, double beta, double[] out, int outStart) {
        if (length == 0) {
            return;
        }
        DoubleVector weights = EXACT.cast(DoubleVector.broadcast(SPECIES, weight));
        DoubleVector betas = EXACT.cast(DoubleVector.broadcast(SPECIES, beta));
        for (int i = 0; i < length; i += LANES) {
            DoubleVector kept = betas.mul(EXACT.cast(DoubleVector.fromArray(SPECIES, out, outStart + i)));
            EXACT.cast(weights.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, i)), EXACT.cast(kept)))
                    .intoArray(out, outStart + i);
        }
    }
}
