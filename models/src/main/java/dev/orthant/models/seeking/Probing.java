package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import dev.orthant.api.linalg.Linalg;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Moves one input after another. One probe an input is enough while the plant's bend, as last measured, spoils the gradient
 * by less than a hundredth; otherwise a second one removes that error. At a bound both go inwards.
 */
final class Probing implements GainMeter {
    private static final double TOLERATED_BIAS = 0.01;
    private static final int LIFETIME = 10;

    private final Datasheet datasheet;
    private final Function<DMatrixRMaj, Reading> steady;
    private final boolean isRough;
    private DMatrixRMaj bends;
    private int usesLeft;

    /** Rough readings, noisy or drifting, always get both probes. */
    Probing(Datasheet datasheet, Function<DMatrixRMaj, Reading> steady, boolean isRough) {
        this.datasheet = datasheet;
        this.steady = steady;
        this.isRough = isRough;
        this.bends = new DMatrixRMaj(datasheet.outputs(), datasheet.inputs());
    }

    @Override
    public Gains measure(Site site) {
        DMatrixRMaj slopes = bends.createLike();
        double[] offsets = new double[datasheet.inputs()];
        double error = 0;
        for (int i = 0; i < offsets.length; i++) {
            double amplitude = site.amplitudes().data[i];
            offsets[i] = site.input().data[i] + amplitude <= datasheet.upper(i) ? amplitude : -amplitude;
            error = Math.max(error, chord(site, i, offsets[i], slopes));
        }
        double bias = firstOrderBias(site);
        double gradient = Linalg.norm(Vectors.transposeTimes(slopes, site.prices()));
        if (!isRough && usesLeft-- > 0 && bias <= TOLERATED_BIAS * gradient) {
            return new Gains(slopes, bends.createLike(), error, bias);
        }
        DMatrixRMaj others = bends.createLike();
        bends = bends.createLike();
        for (int i = 0; i < offsets.length; i++) {
            double opposite = site.input().data[i] - offsets[i];
            double second =
                    opposite >= datasheet.lower(i) && opposite <= datasheet.upper(i) ? -offsets[i] : 2 * offsets[i];
            error = Math.max(error, chord(site, i, second, others));
            for (int k = 0; k < datasheet.outputs(); k++) {
                bends.set(k, i, 2 * (slopes.get(k, i) - others.get(k, i)) / (offsets[i] - second));
                slopes.add(k, i, -bends.get(k, i) * offsets[i] / 2);
            }
        }
        usesLeft = LIFETIME;
        // The third derivative is not measured; it is taken to be the second over the inputs' size.
        return new Gains(slopes, bends, error, firstOrderBias(site) * site.share());
    }

    private double firstOrderBias(Site site) {
        DMatrixRMaj bias = Vectors.transposeTimes(bends, site.prices());
        CommonOps_DDRM.elementMult(bias, site.amplitudes());
        return Linalg.norm(bias) / 2;
    }

    /** Writes the slope of a chord along one input into that column, and returns its error. */
    private double chord(Site site, int input, double offset, DMatrixRMaj slopes) {
        DMatrixRMaj moved = site.input().copy();
        moved.data[input] += offset;
        Reading there = steady.apply(moved);
        for (int k = 0; k < slopes.numRows; k++) {
            slopes.set(k, input, (there.output().data[k] - site.reading().output().data[k]) / offset);
        }
        return Math.hypot(there.error(), site.reading().error()) / Math.abs(offset);
    }
}
