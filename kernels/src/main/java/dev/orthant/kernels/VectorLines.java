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
    public void idle() {
        dot(NONE, 0, NONE, 0, 0, NONE);
        addRows(NONE, 0, NONE, 0, 0, 0, NONE, 0);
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
                sum0 = DoubleVector.fromArray(SPECIES, x, xAt).fma(DoubleVector.fromArray(SPECIES, y, yAt), sum0);
                sum1 = DoubleVector.fromArray(SPECIES, x, xAt + LANES)
                        .fma(DoubleVector.fromArray(SPECIES, y, yAt + LANES), sum1);
                sum2 = DoubleVector.fromArray(SPECIES, x, xAt + 2 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, y, yAt + 2 * LANES), sum2);
                sum3 = DoubleVector.fromArray(SPECIES, x, xAt + 3 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, y, yAt + 3 * LANES), sum3);
            }
            EXACT.cast(sum0).intoArray(sums, first);
            EXACT.cast(sum1).intoArray(sums, first + LANES);
            EXACT.cast(sum2).intoArray(sums, first + 2 * LANES);
            EXACT.cast(sum3).intoArray(sums, first + 3 * LANES);
        }
    }

    @Override
    public void addRows(
            double[] weights, int first, double[] a, int aStart, int step, int length, double[] out, int outStart) {
        if (length == 0) {
            return;
        }
        DoubleVector weight0 = DoubleVector.broadcast(SPECIES, weights[first]);
        DoubleVector weight1 = DoubleVector.broadcast(SPECIES, weights[first + 1]);
        DoubleVector weight2 = DoubleVector.broadcast(SPECIES, weights[first + 2]);
        DoubleVector weight3 = DoubleVector.broadcast(SPECIES, weights[first + 3]);
        for (int i = 0; i < length; i += LANES) {
            int at = aStart + i;
            DoubleVector sum = DoubleVector.fromArray(SPECIES, out, outStart + i);
            sum = weight0.fma(DoubleVector.fromArray(SPECIES, a, at), sum);
            sum = weight1.fma(DoubleVector.fromArray(SPECIES, a, at + step), sum);
            sum = weight2.fma(DoubleVector.fromArray(SPECIES, a, at + 2 * step), sum);
            sum = weight3.fma(DoubleVector.fromArray(SPECIES, a, at + 3 * step), sum);
            EXACT.cast(sum).intoArray(out, outStart + i);
        }
    }
}
