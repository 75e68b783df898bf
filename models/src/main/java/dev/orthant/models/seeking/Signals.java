package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.Diagram;
import dev.orthant.api.picture.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** A plant's inputs and outputs over time. When the record is full, every second sample goes and the spacing doubles. */
final class Signals {
    private static final int CAPACITY = 1200;
    private static final int MOST_CHANNELS = 6;

    private final List<Sample> samples = new ArrayList<>();
    private long spacing = 1;
    private long due;

    private record Sample(long period, DMatrixRMaj input, DMatrixRMaj output) {}

    void record(long period, DMatrixRMaj input, DMatrixRMaj output) {
        if (period < due) {
            return;
        }
        samples.add(new Sample(period, head(input), head(output)));
        if (samples.size() == CAPACITY) {
            for (int i = 0; i < CAPACITY / 2; i++) {
                samples.set(i, samples.get(2 * i));
            }
            samples.subList(CAPACITY / 2, CAPACITY).clear();
            spacing = Math.max(2 * spacing, 2 * period / CAPACITY);
        }
        due = period + spacing;
    }

    List<Picture> pictures(double period) {
        return samples.isEmpty()
                ? List.of()
                : List.of(
                        draw("The plant's inputs", "u", Sample::input, period),
                        draw("The plant's outputs", "y", Sample::output, period));
    }

    private Diagram draw(String title, String symbol, Function<Sample, DMatrixRMaj> signal, double period) {
        Diagram.Builder diagram = Diagram.builder(title, "plant time", symbol);
        for (int channel = 0; channel < signal.apply(samples.get(0)).numRows; channel++) {
            List<DMatrixRMaj> points = new ArrayList<>();
            for (Sample sample : samples) {
                points.add(Linalg.vector(
                        (double) sample.period * period, signal.apply(sample).get(channel)));
            }
            diagram.line(symbol + "(" + (channel + 1) + ")", points);
        }
        return diagram.build();
    }

    private static DMatrixRMaj head(DMatrixRMaj vector) {
        return Linalg.vector(Arrays.copyOf(vector.data, Math.min(MOST_CHANNELS, vector.numRows)));
    }
}
