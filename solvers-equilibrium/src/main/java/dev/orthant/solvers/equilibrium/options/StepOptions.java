package dev.orthant.solvers.equilibrium.options;

import dev.orthant.api.function.Formula;
import dev.orthant.api.plugin.Option;

/** The options of the fast solvers, which builders and providers share. */
public final class StepOptions {
    public static final Option<Double> STEP = Option.number(
                    "step", "a fixed step; without it, steps adapt to the operator")
            .above(0)
            .optional();

    public static final Option<Double> ALPHA = Option.number("alpha", "the share of the way to T(x) that a step goes")
            .above(0)
            .atMost(1)
            .orElse(0.5);
    public static final Option<Integer> MEMORY = Option.integer("memory", "how many past steps are mixed")
            .atLeast(1)
            .atMost(1000)
            .orElse(10);
    public static final Option<Formula> LAMBDA = Option.formula(
                    "lambda",
                    "the weight of the start: a number or a formula in n = 1, 2, ...; by default 1/(n + 1), with restarts")
            .optional();

    private StepOptions() {}
}
