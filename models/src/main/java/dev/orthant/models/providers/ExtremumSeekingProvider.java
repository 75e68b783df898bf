package dev.orthant.models.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.ExtremumSeeking;
import dev.orthant.models.Simulator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Provides {@link ExtremumSeeking} on a simulated plant. */
public final class ExtremumSeekingProvider implements ProblemProvider {
    private static final Option<Formula> COST =
            Option.formula("cost", "a formula in the outputs y and the plant time t");
    private static final Option<String> GRADIENT = Option.choice(
                    "gradient", "move one input after another, or dither all at once", "probing", "synchronous")
            .orElse("probing");
    private static final Option<Double> AMPLITUDE = Option.number(
                    "amplitude",
                    "how far a probe or the dither moves an input; by default 0.01% to 10% of it, as the readings allow")
            .above(0)
            .optional();
    private static final Option<Boolean> TRACKING = Option.flag(
                    "tracking", "keep following the optimum even if it seems to rest")
            .orElse(false);
    private static final Option<Double> DURATION = Option.number(
                    "duration",
                    "the plant time after which the run ends; by default 20,000 periods if the optimum may drift")
            .above(0)
            .optional();
    private static final Option<String> RULE = Option.choice(
                    "rule",
                    "by default average for a noisy or drifting plant, else forecast",
                    "forecast",
                    "average",
                    "state",
                    "cost")
            .optional();
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "a rate for state and cost, else a share of the output's change")
            .above(0)
            .orElse(1e-6);
    private static final Option<Double> DWELL = Option.number(
                    "dwell", "the window of cost and average, by default 12 periods, or the others' least wait")
            .above(0)
            .optional();
    private static final Option<Double> TIME_LIMIT = Option.number(
                    "time-limit", "how long one value may take; by default 100,000 periods")
            .above(0)
            .optional();
    private static final Option<Options> SETTLING = Option.group(
                    "settling", "when a value counts", RULE, TOLERANCE, DWELL, TIME_LIMIT)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("extremum-seeking", "The input at which a cost of a plant's steady output is least")
                .options(PlantOptions.PLANT, COST, GRADIENT, AMPLITUDE, SETTLING, TRACKING, DURATION)
                .assumes("The plant is stable: under a constant input its output settles.")
                .assumes("The cost and the plant's steady output are smooth. The solution is local.")
                .example("""
                        problem: extremum-seeking
                        plant: {type: linear, A: [[-1, 0.5], [0, -2]], B: [[1, 0], [0, 1]], C: [[1, 0], [0, 1]]}
                        cost: (y(1) - 1)^2 + 25*(y(2) - y(1))^2
                        start: [0, 0]""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Options plant = options.get(PlantOptions.PLANT);
        Simulator simulator = PlantOptions.read(plant, options.shapeHint());
        boolean isTimed = options.get(COST).freeNames().contains("t");
        Map<String, Shape> names =
                new LinkedHashMap<>(Map.of("y", Shape.of(simulator.datasheet().outputs(), 1)));
        if (isTimed) {
            names.put("t", Shape.of(1, 1));
        }
        ExtremumSeeking.Builder builder = ExtremumSeeking.builder(
                        simulator, options.get(COST).objective(Shape.packed(names)))
                .gradient(ExtremumSeeking.Gradient.valueOf(options.get(GRADIENT).toUpperCase(Locale.ROOT)));
        if (isTimed) {
            builder.timedCost();
        }
        if (PlantOptions.mentionsTime(plant)) {
            builder.driftingPlant();
        }
        if (options.get(TRACKING)) {
            builder.tracking();
        }
        options.find(AMPLITUDE).ifPresent(builder::amplitude);
        options.find(DURATION).ifPresent(builder::duration);
        Options settling = options.find(SETTLING).orElse(Options.none());
        settling.find(RULE)
                .map(rule -> ExtremumSeeking.Settling.valueOf(rule.toUpperCase(Locale.ROOT)))
                .ifPresent(builder::settling);
        settling.find(DWELL).ifPresent(builder::dwell);
        settling.find(TIME_LIMIT).ifPresent(builder::timeLimit);
        return builder.settlingTolerance(settling.get(TOLERANCE)).build();
    }
}
