package dev.orthant.solvers.riemannian;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.search.Descent;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Gradient steps whose length is the inverse of the curvature along the last step, by Barzilai and Borwein's two quotients. The
 * short one is taken, as the least of the last few, when the gradient is far from an eigenvector.
 *
 * <p>Law: the cost may rise, but stays below the highest of the last ten.
 */
public final class BarzilaiBorwein implements Solver {
    private static final int MEMORY = 10;
    private static final int MOST_RETREATS = 170;

    private final @Nullable Retraction retraction;

    private BarzilaiBorwein(Builder builder) {
        this.retraction = builder.retraction;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Descent.fit(problem, retraction, 14, 14);
    }

    @Override
    public long maxIterations() {
        return 200_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new Steps(Descent.Start.of(problem, start, retraction, context));
    }

    private static final class Steps extends Descent {
        private final DMatrixRMaj direction = line.here().newVector();
        private final DMatrixRMaj change = line.here().newVector();
        /** The recent costs less the current one, so that a large constant costs no digits. */
        private final double[] heights = new double[MEMORY];

        private final double[] shortSteps = new double[3];
        private double next;
        private int steps;

        Steps(Start start) {
            super(start);
            forget();
        }

        @Override
        protected boolean advance() {
            Linalg.scale(-1, line.here().gradient(), direction);
            if (!line.aim(direction)) {
                return false;
            }
            double t = Math.min(next > 0 ? next : line.naturalLength() / residual(), line.longestStep());
            double allowance = Arrays.stream(heights).max().orElseThrow();
            for (int retreats = 0;
                    !(line.change(t) <= allowance + 1e-4 * t * line.initialSlope() && line.isUsable());
                    retreats++) {
                if (retreats == MOST_RETREATS || (retreats > 0 && line.isImperceptible())) {
                    return false;
                }
                t /= 2;
            }
            Arrays.setAll(heights, k -> heights[k] - line.lastChange());
            heights[steps++ % MEMORY] = 0;
            line.accept();
            learn(t);
            return true;
        }

        @Override
        protected boolean forget() {
            boolean knew = next > 0;
            next = 0;
            Arrays.fill(heights, 0);
            Arrays.fill(shortSteps, Double.POSITIVE_INFINITY);
            return knew;
        }

        private void learn(double t) {
            TangentSpace space = line.here().space();
            line.carry(direction, direction);
            Linalg.combine(1, line.here().gradient(), 1, direction, change);
            double ratio = space.norm(direction) / space.norm(change);
            double cosine = space.inner(direction, change) / space.norm(direction) / space.norm(change);
            if (!(cosine > 0)) {
                next = 2 * t;
                return;
            }
            shortSteps[steps % shortSteps.length] = t * ratio * cosine;
            next = cosine * cosine < 0.5 ? Arrays.stream(shortSteps).min().orElseThrow() : t * ratio / cosine;
        }
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Retraction retraction;

        private Builder() {}

        /** Replaces the manifold's own retraction. */
        public Builder retraction(Retraction value) {
            retraction = value;
            return this;
        }

        public BarzilaiBorwein build() {
            return new BarzilaiBorwein(this);
        }
    }
}
