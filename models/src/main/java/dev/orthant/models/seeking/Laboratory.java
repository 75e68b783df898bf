package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Takes the measurements of one run. */
final class Laboratory {
    private static final int MOST_FAILURES = 3;
    private static final int MOST_REUSES = 10;

    private final Rig rig;
    private final Protocol protocol;
    private final RunContext context;
    private final OutputCost cost;
    private final Settling settling;
    private final GainMeter meter;
    private final PlantCurvature curvature;
    private final DMatrixRMaj lastSite = new DMatrixRMaj(0, 1);
    private @Nullable Gains lastGains;
    private int reusesLeft;
    private long readings;
    private int failures;
    private double largestInput;

    /** A steady value: where and when it was read, and the cost then. */
    record Value(DMatrixRMaj input, Reading reading, double time, double cost) {}

    /** The gradient of the cost in the inputs at a value, with what it was made from. */
    record Slope(Value at, Gains gains, DMatrixRMaj prices, DMatrixRMaj gradient) {}

    Laboratory(Rig rig, Protocol protocol, RunContext context) {
        this.rig = rig;
        this.protocol = protocol;
        this.context = context;
        Datasheet datasheet = rig.datasheet();
        this.cost = new OutputCost(protocol.cost(), protocol.isTimed(), datasheet.outputs());
        this.settling = protocol.settling(rig, cost);
        this.meter = protocol.isSynchronous()
                ? new SynchronousDetection(rig, protocol.plantDrifts(), protocol.periodLimit(rig))
                : new Probing(datasheet, this::steady, protocol.isRough(datasheet));
        this.curvature = new PlantCurvature();
    }

    Value value(DMatrixRMaj input) {
        Reading reading = steady(input);
        return new Value(input, reading, rig.time(), cost.value(reading.output(), rig.time()));
    }

    Slope slope(Value at) {
        largestInput = Math.max(largestInput, Linalg.maxAbs(at.input));
        DMatrixRMaj prices = cost.gradient(at.reading.output(), at.time);
        Gains gains = gains(at, prices);
        return new Slope(at, gains, prices, Vectors.transposeTimes(gains.slopes(), prices));
    }

    /** Rough readings are slow, and a drift does not wait; so gains that two measurements agree on serve nearby for a while. */
    private Gains gains(Value at, DMatrixRMaj prices) {
        DMatrixRMaj amplitudes = amplitudes(at.input);
        if (lastGains != null
                && reusesLeft-- > 0
                && Vectors.largestGap(at.input, lastSite) <= 3 * Linalg.maxAbs(amplitudes)) {
            return lastGains;
        }
        double share = IntStream.range(0, amplitudes.numRows)
                .mapToDouble(i -> amplitudes.data[i] / size(at.input, i))
                .max()
                .orElseThrow();
        Gains gains = meter.measure(new GainMeter.Site(at.input, at.reading, prices, amplitudes, share));
        curvature.learn(at.input, gains, Linalg.norm(amplitudes) / 10);
        boolean isSteady = lastGains != null
                && Vectors.largestGap(gains.slopes(), lastGains.slopes())
                                + Linalg.maxAbs(gains.bends()) * Linalg.maxAbs(amplitudes)
                        < Linalg.maxAbs(gains.slopes()) / 5;
        reusesLeft = isSteady && protocol.drifts() && protocol.isRough(rig.datasheet()) ? MOST_REUSES : 0;
        lastGains = gains;
        lastSite.setTo(at.input);
        return gains;
    }

    /** Returns the standard error of a value. */
    double noise(Value of) {
        double noise = of.reading.error() * Linalg.norm(cost.gradient(of.reading.output(), of.time));
        return Double.isFinite(noise) ? noise : 0;
    }

    DMatrixRMaj amplitudes(DMatrixRMaj input) {
        Datasheet datasheet = rig.datasheet();
        double share = protocol.usualShare(datasheet);
        Double given = protocol.amplitude();
        DMatrixRMaj amplitudes = input.createLike();
        for (int i = 0; i < input.numRows; i++) {
            double wanted = given != null ? given : share * size(input, i);
            amplitudes.data[i] = Math.min(wanted, (datasheet.upper(i) - datasheet.lower(i)) / 4);
        }
        return amplitudes;
    }

    /** An input that passes through 0 still has a size: that of the largest so far, up to 1. */
    double size(DMatrixRMaj input, int i) {
        return Math.max(Math.abs(input.data[i]), span());
    }

    double span() {
        return largestInput == 0 ? 1 : Math.min(1, largestInput);
    }

    Rig rig() {
        return rig;
    }

    OutputCost cost() {
        return cost;
    }

    PlantCurvature curvature() {
        return curvature;
    }

    long readings() {
        return readings;
    }

    /** An input at which the plant does not settle lies outside the cost's domain, as long as the plant recovers. */
    private Reading steady(DMatrixRMaj input) {
        rig.apply(input);
        int limit = protocol.periodLimit(rig);
        Optional<Reading> reading = settling.await(rig, rig.elapsed() + limit);
        readings++;
        failures = reading.isPresent() ? 0 : failures + 1;
        if (failures == readings || failures == MOST_FAILURES) {
            throw rig.unsettled("within the time limit of "
                    + (float) (limit * rig.datasheet().period()));
        }
        return reading.orElseGet(() -> {
            context.note("At some inputs the plant did not settle in time; it may be unstable there.");
            DMatrixRMaj unknown = new DMatrixRMaj(rig.datasheet().outputs(), 1);
            unknown.fill(Double.NaN);
            return new Reading(unknown, Double.NaN);
        });
    }
}
