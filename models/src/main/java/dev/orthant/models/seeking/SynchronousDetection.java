package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Dithers all inputs at once, input i by a sin((2i + 1)ωt), and correlates the outputs with each dither over a whole period.
 * The frequencies are odd multiples, so the products of two dithers fall on none of them.
 *
 * <p>The part of the answer that is out of phase shows the plant's lag. The dither slows until that lag spoils the gradient
 * by less than a thousandth.
 */
final class SynchronousDetection implements GainMeter {
    private static final int STEPS_IN_FASTEST = 6;
    private static final int FIRST_HOLD = 8;
    private static final int MOST_CYCLES = 4;
    private static final double ACCURACY = 1e-3;

    private final Rig rig;
    private final Datasheet datasheet;
    private final boolean drifts;
    private final int steps;
    private final long longestCycle;
    private int hold = FIRST_HOLD;

    SynchronousDetection(Rig rig, boolean drifts, long longestCycle) {
        this.rig = rig;
        this.datasheet = rig.datasheet();
        this.drifts = drifts;
        this.steps = STEPS_IN_FASTEST * (2 * datasheet.inputs() + 1);
        this.longestCycle = longestCycle;
    }

    @Override
    public Gains measure(Site site) {
        while (true) {
            List<DMatrixRMaj> outputs = steadyCycle(site);
            DMatrixRMaj inPhase = correlate(outputs, site, 0);
            DMatrixRMaj lagging = correlate(outputs, site, Math.PI / 2);
            double noise = (datasheet.noise() + 1e-11 * Linalg.maxAbs(outputs.get(0)))
                    * Math.sqrt(2.0 * lagging.getNumElements() / steps)
                    / CommonOps_DDRM.elementMin(site.amplitudes());
            boolean lags = Linalg.norm(lagging) > 3 * noise;
            double bias = lags ? Linalg.norm(Vectors.transposeTimes(lagging, site.prices())) : 0;
            double gradient = Linalg.norm(Vectors.transposeTimes(inPhase, site.prices()));
            if (!(bias > (drifts ? 30 : 1) * ACCURACY * gradient) || 2L * hold * steps > longestCycle) {
                return new Gains(inPhase, inPhase.createLike(), noise, bias);
            }
            hold *= 2;
        }
    }

    /** Dithers until a period ends where it began, so that no earlier transient is taken for an answer. */
    private List<DMatrixRMaj> steadyCycle(Site site) {
        List<DMatrixRMaj> outputs = new ArrayList<>(List.of(rig.read()));
        for (int step = 1; step <= steps || !isPeriodic(outputs); step++) {
            rig.apply(dithered(site, step));
            rig.advance(hold);
            outputs.add(rig.read());
        }
        return outputs;
    }

    private boolean isPeriodic(List<DMatrixRMaj> outputs) {
        int last = outputs.size() - 1;
        DMatrixRMaj end = outputs.get(last);
        double swing = outputs.subList(last - steps / 2, last).stream()
                .mapToDouble(output -> Vectors.largestGap(output, end))
                .max()
                .orElse(0);
        double allowed = 10 * ACCURACY * swing + 5 * datasheet.noise() + 1e-11 * Linalg.maxAbs(end);
        return Vectors.largestGap(outputs.get(last - steps), end) <= allowed
                || last >= (drifts ? steps + STEPS_IN_FASTEST : MOST_CYCLES * steps);
    }

    /** Next to a bound the dither's centre moves inwards, so that nothing is clipped. */
    private DMatrixRMaj dithered(Site site, int step) {
        DMatrixRMaj input = site.input().createLike();
        for (int i = 0; i < input.numRows; i++) {
            double amplitude = site.amplitudes().data[i];
            double centre = Math.max(
                    datasheet.lower(i) + amplitude, Math.min(datasheet.upper(i) - amplitude, site.input().data[i]));
            input.data[i] = centre + amplitude * Math.sin(phase(i, step));
        }
        return input;
    }

    /** Returns 2/(Ta²) ∫ y δu dt over the last period, for each output and input, less a drift of the plant. */
    private DMatrixRMaj correlate(List<DMatrixRMaj> outputs, Site site, double shift) {
        DMatrixRMaj gains = new DMatrixRMaj(datasheet.outputs(), datasheet.inputs());
        int last = outputs.size() - 1;
        for (int k = 0; k < gains.numRows; k++) {
            double end = outputs.get(last).data[k];
            double trend = drifts ? (end - outputs.get(last - steps).data[k]) / steps : 0;
            for (int i = 0; i < gains.numCols; i++) {
                double sum = 0;
                for (int step = last - steps + 1; step <= last; step++) {
                    sum += (outputs.get(step).data[k] - end - trend * step) * Math.sin(phase(i, step) + shift);
                }
                gains.set(k, i, 2 * sum / (steps * site.amplitudes().data[i]));
            }
        }
        return gains;
    }

    private double phase(int input, int step) {
        return 2 * Math.PI * (2 * input + 3) * step / steps;
    }
}
