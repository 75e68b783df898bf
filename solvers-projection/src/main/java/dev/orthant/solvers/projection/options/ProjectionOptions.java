package dev.orthant.solvers.projection.options;

import dev.orthant.api.plugin.Option;

/** The options of the projection methods. */
public final class ProjectionOptions {
    public static final Option<Double> GRADIENT_STEP = Option.number(
                    "step",
                    "the fixed step, below 2/L for a gradient with Lipschitz constant L; by default, backtracking")
            .above(0)
            .optional();
    public static final Option<Double> CQ_STEP = Option.number(
                    "step",
                    "the fixed step, above 0 and below 2/‖A‖²; by default 1.8/‖A‖², from a safe estimate of the norm")
            .optional();
    public static final Option<Double> RHO = Option.number("rho", "the factor on the step g/‖∇g‖²")
            .above(0)
            .below(4)
            .orElse(2.0);
    public static final Option<Integer> WINDOW = Option.integer(
                    "window", "a trial must undercut the highest of this many latest costs")
            .atLeast(1)
            .atMost(1000)
            .orElse(10);
    public static final Option<Integer> MEMORY = Option.integer(
                    "memory", "the number of past steps that shape the model")
            .atLeast(1)
            .atMost(100)
            .orElse(10);
    public static final Option<Double> RELAXATION = Option.number(
                    "relaxation", "how far to go towards the mean of the projections, where 1 reaches it")
            .above(0)
            .below(2)
            .orElse(1.0);

    private ProjectionOptions() {}
}
