package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.HybridSteepestDescent;
import dev.orthant.solvers.equilibrium.options.Sequence;
import dev.orthant.solvers.equilibrium.options.SequenceOptions;

/** Provides {@link HybridSteepestDescent}. */
public final class HybridSteepestDescentProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("hybrid-steepest-descent", "A map in turn, then a fading step against F")
                .options(
                        SequenceOptions.MU,
                        SequenceOptions.LAMBDA,
                        SequenceOptions.MONOTONICITY,
                        SequenceOptions.LIPSCHITZ)
                .assumes("The maps are nonexpansive and have a common fixed point.")
                .assumes("F is eta-strongly monotone and L-Lipschitz, and mu is below 2 eta/L^2.")
                .assumes("lambda falls to 0 with an infinite sum. The error seldom falls faster than lambda.")
                .example("""
                        problem: variational-inequality
                        operator: x - [2; 2]
                        fixed-points-of: [{type: projection, set: {type: ball, radius: 1}}]
                        solver: {type: hybrid-steepest-descent, mu: 1, lambda: 1/(n + 1)}
                        stop: {tolerance: 1e-3}""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        HybridSteepestDescent.Builder builder = HybridSteepestDescent.builder();
        options.find(SequenceOptions.MU).ifPresent(builder::mu);
        Sequence.find(options, SequenceOptions.LAMBDA).ifPresent(builder::lambda);
        options.find(SequenceOptions.MONOTONICITY).ifPresent(builder::monotonicity);
        options.find(SequenceOptions.LIPSCHITZ).ifPresent(builder::lipschitz);
        return builder.build();
    }
}
