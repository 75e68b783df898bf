package dev.orthant.solvers.equilibrium;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.Constants;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.InequalityOverFixedPoints;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.solvers.equilibrium.hybrid.Hierarchy;
import dev.orthant.solvers.equilibrium.hybrid.HybridSteps;
import dev.orthant.solvers.equilibrium.hybrid.Slopes;
import dev.orthant.solvers.equilibrium.options.Sequence;
import dev.orthant.solvers.equilibrium.options.SequenceOptions;
import dev.orthant.solvers.equilibrium.steps.Priced;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Yamada's hybrid steepest descent: u⁺ = Tu − λμF(Tu), taking the maps T in turn. It solves the variational inequality of F
 * on their common fixed points, and never projects on those. On a plain inequality, T is the projection on its set.
 *
 * <p>It converges if the maps are nonexpansive, F is η-strongly monotone and L-Lipschitz, 0 &lt; μ &lt; 2η/L², and λ falls
 * to 0 with an infinite sum.
 *
 * <p>Law: where η and L are known, a μ outside that range is refused.
 */
public final class HybridSteepestDescent implements Solver {
    private final @Nullable Double mu;
    private final @Nullable Sequence lambda;
    private final @Nullable Double monotonicity;
    private final @Nullable Double lipschitz;

    private HybridSteepestDescent(Builder builder) {
        this.mu = builder.mu;
        this.lambda = builder.lambda;
        this.monotonicity = builder.monotonicity;
        this.lipschitz = builder.lipschitz;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return problem.as(InequalityOverFixedPoints.class).isPresent()
                        || problem.as(VariationalInequality.class).isPresent()
                ? Fit.yes()
                : Fit.no("it needs a variational inequality, on a set or on the fixed points of maps");
    }

    @Override
    public long maxIterations() {
        return 100_000;
    }

    @Override
    public Set<String> reliesOn() {
        return Set.of("monotone", "strongly-monotone");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Hierarchy hierarchy = Hierarchy.of(problem, start, context);
        Constants stated = Constants.of(hierarchy.operator());
        double eta = monotonicity != null ? monotonicity : stated.monotonicity().orElse(0);
        double bound = lipschitz != null ? lipschitz : stated.lipschitz().orElse(Double.POSITIVE_INFINITY);
        if (eta > bound * (1 + 1e-9)) {
            throw new InvalidInputException(
                    monotonicity != null ? "monotonicity" : "lipschitz",
                    "the monotonicity " + eta + " cannot exceed the Lipschitz constant " + bound);
        }
        double safe = eta / bound / bound;
        if (mu != null && safe > 0 && mu >= 2 * safe * (1 - 1e-9)) {
            throw new InvalidInputException(
                    "mu",
                    "mu must be below 2 eta/L^2 = " + (float) (2 * safe) + ", not " + mu + ", since F has eta = "
                            + (float) eta + " and L = " + (float) bound);
        }
        if (safe <= 0 && (mu == null || lambda == null)) {
            Slopes seen = Slopes.near(hierarchy, start, context);
            safe = seen.safeFactor();
            eta = eta > 0 ? eta : seen.monotonicity();
        }
        double factor = mu != null ? mu : safe;
        Sequence shares = lambda != null ? lambda : harmonic(eta > 0 ? 1 / (factor * eta) : 1);
        context.setting("mu", factor);
        shares.announce(context);
        return Priced.of(new HybridSteps(hierarchy, factor, shares, start), problem, context);
    }

    /** With λμ near 1/(ηn) the error falls as 1/n; plain 1/n would give only n to the power −μη. */
    private static Sequence harmonic(double wanted) {
        long k = Math.round(Math.max(1, Math.min(1e9, wanted)));
        return new Sequence("lambda", k + "/(n + " + k + ")", n -> (double) k / (n + k));
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double mu;
        private @Nullable Sequence lambda;
        private @Nullable Double monotonicity;
        private @Nullable Double lipschitz;

        private Builder() {}

        /** Sets μ; the default is η/L², or an estimate from samples where they are unknown. */
        public Builder mu(double value) {
            mu = SequenceOptions.MU.check(value);
            return this;
        }

        /** Sets λ for n = 1, 2, …; the default is k/(n + k), with k the whole number nearest to max(1, 1/(μη)). */
        public Builder lambda(LongToDoubleFunction terms) {
            lambda = Sequence.of(SequenceOptions.LAMBDA, terms);
            return this;
        }

        /** States η, in place of the operator's own {@link Constants}. */
        public Builder monotonicity(double value) {
            monotonicity = SequenceOptions.MONOTONICITY.check(value);
            return this;
        }

        /** States L, in place of the operator's own {@link Constants}. */
        public Builder lipschitz(double value) {
            lipschitz = SequenceOptions.LIPSCHITZ.check(value);
            return this;
        }

        public HybridSteepestDescent build() {
            return new HybridSteepestDescent(this);
        }
    }
}
