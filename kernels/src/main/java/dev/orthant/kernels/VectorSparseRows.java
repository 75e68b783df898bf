package dev.orthant.kernels;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** One row by one or two vectors at a time. */
final class VectorSparseRows implements SparseRows {
    private static final Layout LAYOUT = Specialiser.layout(MethodHandles.lookup());
    private static final VectorSpecies<Double> SPECIES = Specialiser.species(LAYOUT);
    private static final Class<? extends DoubleVector> EXACT = Specialiser.exactType(SPECIES);
    private static final boolean PAIRED = LAYOUT.paired();

    private final Operands nothing = Operands.zeros(new int[] {0}, 0, 0);

    @Override
    public void multiply(Operands operands, int from, int to) {
        int first = 0;
        while (first < operands.width()) {
            int width = Layout.nextStrip(operands.width() - first, SPECIES.length());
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

    private static void strip(Operands operands, int from, int to, int leftAt, int rightAt) {
        if (from == to) {
            return;
        }
        int[] starts = operands.starts();
        int[] columns = operands.columns();
        double[] values = operands.values();
        double[] x = operands.x();
        int width = operands.width();
        int k = starts[from];
        for (int row = from; row < to; row++) {
            DoubleVector left = DoubleVector.zero(SPECIES);
            DoubleVector right = left;
            for (int end = starts[row + 1]; k < end; k++) {
                DoubleVector value = EXACT.cast(DoubleVector.broadcast(SPECIES, values[k]));
                int at = columns[k] * width;
                left = value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + leftAt)), EXACT.cast(left));
                if (PAIRED) {
                    right = value.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, x, at + rightAt)), EXACT.cast(right));
                }
            }
            DoubleVector alpha = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.alpha()));
            left = alpha.mul(EXACT.cast(left));
            if (PAIRED) {
                right = alpha.mul(EXACT.cast(right));
            }
            int at = row * width;
            if (operands.gamma() != 0) {
                DoubleVector gamma = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.gamma()));
                left = gamma.fma(
                        EXACT.cast(DoubleVector.fromArray(SPECIES, operands.y(), at + leftAt)), EXACT.cast(left));
                if (PAIRED) {
                    right = gamma.fma(
                            EXACT.cast(DoubleVector.fromArray(SPECIES, operands.y(), at + rightAt)), EXACT.cast(right));
                }
            }
            double[] out = operands.out();
            if (operands.beta() != 0) {
                DoubleVector beta = EXACT.cast(DoubleVector.broadcast(SPECIES, operands.beta()));
                left = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + leftAt)), EXACT.cast(left));
                if (PAIRED) {
                    right = beta.fma(EXACT.cast(DoubleVector.fromArray(SPECIES, out, at + rightAt)), EXACT.cast(right));
                }
            }
            EXACT.cast(left).intoArray(out, at + leftAt);
            if (PAIRED) {
                EXACT.cast(right).intoArray(out, at + rightAt);
            }
        }
    }
}
