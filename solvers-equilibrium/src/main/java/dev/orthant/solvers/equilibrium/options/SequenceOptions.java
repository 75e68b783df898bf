package dev.orthant.solvers.equilibrium.options;

import dev.orthant.api.function.Formula;
import dev.orthant.api.plugin.Option;

/** The options of the methods whose steps follow given sequences, which builders and providers share. */
public final class SequenceOptions {
    public static final Option<Double> MU = Option.number(
                    "mu", "the factor of F, below 2 eta/L^2; by default eta/L^2, or an estimate where they are unknown")
            .above(0)
            .optional();
    public static final Option<Double> MONOTONICITY = Option.number(
                    "monotonicity", "eta, the strong monotonicity of F; by default what the operator states")
            .above(0)
            .optional();
    public static final Option<Double> LIPSCHITZ = Option.number(
                    "lipschitz", "L, the Lipschitz constant of F; by default what the operator states")
            .above(0)
            .optional();
    public static final Option<Formula> LAMBDA =
            sequence("lambda", "the share of mu F taken at step n", "k/(n + k), where k = max(1, 1/(mu eta))");
    public static final Option<Formula> BETA = sequence("beta", "the longest that step n may be", "1/n");
    public static final Option<Formula> RHO = sequence("rho", "the least length that a subgradient counts as", "1");
    public static final Option<Formula> EPSILON = sequence("epsilon", "the error allowed in a subgradient", "0");
    public static final Option<Formula> XI = sequence("xi", "the error allowed in a projection", "0");

    private SequenceOptions() {}

    private static Option<Formula> sequence(String name, String meaning, String fallback) {
        return Option.formula(name, meaning + ": a number or a formula in n = 1, 2, ...; by default " + fallback)
                .optional();
    }
}
