package dev.orthant.solvers.equilibrium;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.equilibrium.options.Sequence;
import dev.orthant.solvers.equilibrium.options.StepOptions;
import dev.orthant.solvers.equilibrium.steps.Image;
import dev.orthant.solvers.equilibrium.steps.Walk;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Halpern's iteration for a fixed point: xₙ = λₙu + (1 − λₙ)P(T(xₙ₋₁)), where the anchor u is the start.
 *
 * <p>Laws: with a given λₙ such as 1/(n + 1), and a nonexpansive T, it tends to the fixed point nearest to the start, with an
 * error like 1/n. Without one it uses that sequence but begins anew whenever the residual has fallen to a third. That is far
 * faster, and may end at any fixed point.
 */
public final class Halpern implements Solver {
    private static final double RESTART = 1.0 / 3;

    private final @Nullable Sequence lambda;

    private Halpern(Builder builder) {
        this.lambda = builder.lambda;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Image.fit(problem, 10);
    }

    @Override
    public Set<String> reliesOn() {
        return Set.of("nonexpansive");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        if (lambda == null) {
            context.setting("lambda", "1/(n + 1), with restarts");
        } else {
            lambda.announce(context);
        }
        Walk walk = new Walk(problem, start, context);
        return walk.by(new BooleanSupplier() {
            private final Image image = new Image(walk);
            private final DMatrixRMaj anchor = start.copy();
            private double atAnchor = Double.POSITIVE_INFINITY;
            private long n;

            @Override
            public boolean getAsBoolean() {
                DMatrixRMaj next = image.residual(walk.here());
                double residual = Linalg.norm(next);
                if (lambda == null && residual <= RESTART * atAnchor) {
                    anchor.setTo(walk.x());
                    atAnchor = residual;
                    n = 0;
                }
                double weight = weight(++n);
                Linalg.combine(1, walk.x(), -1, next, next);
                Linalg.combine(weight, anchor, 1 - weight, next, next);
                walk.trial().moveTo(next);
                // A point that one weight leaves alone may move under the next.
                return walk.accept() || residual > 1e-15 * walk.size();
            }
        });
    }

    private double weight(long n) {
        double weight = lambda == null ? 1.0 / (n + 1) : lambda.at(n);
        if (weight > 1) {
            throw new InvalidInputException("lambda", "lambda must be at most 1, but is " + weight + " at n = " + n);
        }
        return weight;
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Sequence lambda;

        private Builder() {}

        /** Sets the anchor's weight, between 0 and 1, for n = 1, 2, …, and switches restarts off. */
        public Builder lambda(LongToDoubleFunction terms) {
            lambda = Sequence.of(StepOptions.LAMBDA, terms);
            return this;
        }

        public Halpern build() {
            return new Halpern(this);
        }
    }
}
