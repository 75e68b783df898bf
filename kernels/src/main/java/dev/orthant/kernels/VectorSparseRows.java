package dev.orthant.kernels;

import dev.orthant.kernels.SparseRows.Operands;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** One row by up to four vectors at a time. */
final class VectorSparseRows implements SparseRows {
    private static final Layout LAYOUT = Specialiser.layout(MethodHandles.lookup());
    private static final VectorSpecies<Double> SPECIES = Specialiser.species(LAYOUT);
    private static final Class<? extends DoubleVector> EXACT = Specialiser.exactType(SPECIES);
    private static final int VECTORS = LAYOUT.vectors();

    private final Operands nothing = Operands.zeros(new int[] {0}, 0, 0);

    @Override
    public void multiply(Operands operands, int from, int to) {
        int first = 0;
        while (first < operands.width()) {
            int width = Layout.nextStrip(operands.width() - first, SPECIES.length(), LAYOUT.span());
            strip(operands, from, to, first, first + width - SPECIES.length());
            first += width;
        }
    }

    @Override
    public void idle(int calls) {
        for (int i = 0; i < calls; i++) {
            strip(nothing, 0, 0, 0, 0);
        }
    }

    private static void strip(Operands operands, int from, int to, int firstAt, int lastAt) {
        if (from == to) {
            return;
        }
        int[] starts = operands.starts();
        int[] columns = operands.columns();
        double[] values = operands.values();
        double[] x = operands.x();
        int width = operands.width();
        int secondAt = Math.min(firstAt + SPECIES.length(), lastAt);
        int thirdAt = Math.min(secondAt + SPECIES.length(), lastAt);
        int k = starts[from];
        for (int row = from; row < to; row++) {
            DoubleVector first = DoubleVector.zero(SPECIES);
            DoubleVector second = first, third = first, last = first;
            for (int end = starts[row + 1]; k < end; k++) {
                DoubleVector value = EXACT.cast(DoubleVector.broadcast(SPECIES, values[k]));
                int at = columns[k] * width;
                first = value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + firstAt)), EXACT.cast(first));
                second = VECTORS > 2
                        ? value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + secondAt)), EXACT.cast(second))
                        : second;
                third = VECTORS > 3
                        ? value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + thirdAt)), EXACT.cast(third))
                        : third;
                last = VECTORS > 1
                        ? value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + lastAt)), EXACT.cast(last))
                        : last;
            }
            DoubleVector alpha = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.alpha()));
            first = alpha.mul(EXACT.cast(first));
            second = VECTORS > 2 ? alpha.mul(EXACT.cast(second)) : second;
            third = VECTORS > 3 ? alpha.mul(EXACT.cast(third)) : third;
            last = VECTORS > 1 ? alpha.mul(EXACT.cast(last)) : last;
            int at = row * width;
            if (operands.gamma() != 0) {
                DoubleVector gamma = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.gamma()));
                double[] y = operands.y();
                first = gamma.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, at + firstAt)), EXACT.cast(first));
                second = VECTORS > 2
                        ? gamma.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, at + secondAt)), EXACT.cast(second))
                        : second;
                third = VECTORS > 3
                        ? gamma.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, at + thirdAt)), EXACT.cast(third))
                        : third;
                last = VECTORS > 1
                        ? gamma.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, y, at + lastAt)), EXACT.cast(last))
                        : last;
            }
            double[] out = operands.out();
            if (operands.beta() != 0) {
                DoubleVector beta = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.beta()));
                first = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + firstAt)), EXACT.cast(first));
                second = VECTORS > 2
                        ? beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + secondAt)), EXACT.cast(second))
                        : second;
                third = VECTORS > 3
                        ? beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + thirdAt)), EXACT.cast(third))
                        : third;
                last = VECTORS > 1
                        ? beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + lastAt)), EXACT.cast(last))
                        : last;
            }
            EXACT.cast(first).intoArray(out, at + firstAt);
            if (VECTORS > 2) {
                EXACT.cast(second).intoArray(out, at + secondAt);
            }
            if (VECTORS > 3) {
                EXACT.cast(third).intoArray(out, at + thirdAt);
            }
            if (VECTORS > 1) {
                EXACT.cast(last).intoArray(out, at + lastAt);
            }
        }
    }
}
