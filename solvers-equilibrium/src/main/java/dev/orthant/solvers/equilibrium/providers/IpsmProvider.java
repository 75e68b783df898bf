package dev.orthant.solvers.equilibrium.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.Ipsm;
import dev.orthant.solvers.equilibrium.options.Sequence;
import dev.orthant.solvers.equilibrium.options.SequenceOptions;

/** Provides {@link Ipsm}. */
public final class IpsmProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "ipsm", "Inexact projected subgradient steps of given lengths, for equilibrium problems")
                .options(SequenceOptions.BETA, SequenceOptions.RHO, SequenceOptions.EPSILON, SequenceOptions.XI)
                .assumes("f(x, y) is convex in y and paramonotone; on a bilinear game the method circles.")
                .assumes("The sum of beta/rho is infinite; those of beta^2, beta epsilon/rho and xi are finite.")
                .example("""
                        problem: equilibrium
                        bifunction: abs(y(1)) - abs(x(1)) + y(2)^2 - x(2)^2
                        set: simplex
                        start: [0.1, 0.9]
                        solver: {type: ipsm, beta: 9/n}""")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Ipsm.Builder builder = Ipsm.builder();
        Sequence.find(options, SequenceOptions.BETA).ifPresent(builder::beta);
        Sequence.find(options, SequenceOptions.RHO).ifPresent(builder::rho);
        Sequence.find(options, SequenceOptions.EPSILON).ifPresent(builder::epsilon);
        Sequence.find(options, SequenceOptions.XI).ifPresent(builder::xi);
        return builder.build();
    }
}
