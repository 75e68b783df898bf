package dev.orthant.models.seeking;

import dev.orthant.api.control.Datasheet;
import dev.orthant.api.function.Objective;
import org.jspecify.annotations.Nullable;

/**
 * How a plant is measured. A null stands for a default that depends on the plant.
 *
 * @param isTimed whether the cost takes the time after the outputs
 * @param plantDrifts whether the plant's steady state may move
 * @param tracks whether the run must go on although the optimum seems to rest
 */
public record Protocol(
        Objective cost,
        boolean isTimed,
        boolean plantDrifts,
        boolean tracks,
        boolean isSynchronous,
        @Nullable Double amplitude,
        @Nullable Double duration,
        Patience patience) {

    /** The rules of settling. */
    public enum Rule {
        FORECAST,
        AVERAGE,
        STATE,
        COST
    }

    /** When a value counts, and when to give up. */
    public record Patience(
            @Nullable Rule rule,
            double tolerance,
            @Nullable Double dwell,
            @Nullable Double timeLimit) {}

    public boolean drifts() {
        return isTimed || plantDrifts || tracks;
    }

    /** Tells whether small differences between readings are lost in noise or drift. */
    boolean isRough(Datasheet datasheet) {
        return datasheet.noise() > 0 || plantDrifts;
    }

    Rule rule(Datasheet datasheet) {
        return patience.rule != null ? patience.rule : isRough(datasheet) ? Rule.AVERAGE : Rule.FORECAST;
    }

    /** Returns the usual amplitude as a share of an input: the less exact the readings, the wider. */
    double usualShare(Datasheet datasheet) {
        return isRough(datasheet) ? 0.1 : rule(datasheet) == Rule.FORECAST ? 1e-4 : 1e-2;
    }

    Settling settling(Rig rig, OutputCost outputCost) {
        int dwell = patience.dwell == null ? 0 : rig.periodsIn(patience.dwell);
        int window = patience.dwell == null ? 12 : Math.max(1, dwell);
        return switch (rule(rig.datasheet())) {
            case FORECAST -> new ForecastSettling(patience.tolerance, dwell);
            case AVERAGE -> new AverageSettling(patience.tolerance, window, plantDrifts);
            case STATE -> new RateSettling(RateSettling.ofState(), patience.tolerance, dwell);
            case COST -> new RateSettling(RateSettling.ofCost(outputCost), patience.tolerance, window);
        };
    }

    /** Returns the most periods that one value may take. */
    int periodLimit(Rig rig) {
        return patience.timeLimit == null ? 100_000 : Math.max(1, rig.periodsIn(patience.timeLimit));
    }

    double durationOn(Datasheet datasheet) {
        return duration != null ? duration : drifts() ? 20_000 * datasheet.period() : Double.POSITIVE_INFINITY;
    }
}
