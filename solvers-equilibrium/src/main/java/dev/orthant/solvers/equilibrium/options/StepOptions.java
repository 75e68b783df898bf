package dev.orthant.solvers.equilibrium.options;

import dev.orthant.api.plugin.Option;

/** The options of the fast solvers, which builders and providers share. */
public final class StepOptions {
    public static final Option<Double> STEP = Option.number(
                    "step", "a fixed step; without it, steps adapt to the operator")
            .above(0)
            .optional();

    private StepOptions() {}
}
