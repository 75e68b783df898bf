package dev.orthant.solvers.riemannian;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.krylov.Forcing;
import dev.orthant.solvers.riemannian.krylov.TruncatedCg;
import dev.orthant.solvers.riemannian.search.Armijo;
import dev.orthant.solvers.riemannian.search.Descent;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Damped Newton: solve (Hess f + μ)[η] = −grad f, with μ raised from 0 until the solve meets only positive curvature, then
 * search along η by Armijo's rule.
 *
 * <p>Law: the cost never rises by more than rounding. Near a strict minimiser μ is 0 and the full step is taken.
 */
public final class DampedNewton implements Solver {
    /** Up to this dimension an exact solve costs less than the steps that it saves. */
    private static final int SMALL = 50;

    private static final int MOST_SHIFTS = 60;

    private final @Nullable Retraction retraction;

    private DampedNewton(Builder builder) {
        this.retraction = builder.retraction;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Descent.fit(problem, retraction, 25, 12);
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new Steps(Descent.Start.of(problem, start, retraction, context));
    }

    private static final class Steps extends Descent {
        private final TruncatedCg equation;
        private final Forcing forcing;
        private double reach;

        Steps(Start start) {
            super(start);
            this.equation = new TruncatedCg(start.problem());
            this.forcing = new Forcing(start.problem().manifold().dimension() <= SMALL ? 1e-10 : 0.1);
        }

        @Override
        protected boolean advance() {
            reach = reach > 0 ? reach : line.naturalLength();
            DMatrixRMaj direction = equation.step();
            if (!solveShifted() || !search(direction)) {
                // At a kink, or with a wrong Hessian, only the gradient is sure to lead down.
                Linalg.scale(-line.naturalLength() / residual(), line.here().gradient(), direction);
                if (!search(direction)) {
                    return false;
                }
            }
            reach = 2 * line.step() * line.directionLength();
            line.accept();
            return true;
        }

        @Override
        protected boolean forget() {
            reach = 0;
            return false;
        }

        private boolean solveShifted() {
            double share = forcing.next(residual());
            double shift = 0;
            for (int k = 0; k < MOST_SHIFTS; k++) {
                if (equation.solve(line.here(), shift, Double.POSITIVE_INFINITY, share) == TruncatedCg.Exit.INTERIOR) {
                    return true;
                }
                // The last term gives a flat cost a step of about the length that worked before.
                shift = 2 * (shift + Math.abs(equation.curvature())) + residual() / reach;
            }
            return false;
        }

        private boolean search(DMatrixRMaj direction) {
            return line.aim(direction) && Armijo.STANDARD.search(line, Math.min(1, line.longestStep()));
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

        public DampedNewton build() {
            return new DampedNewton(this);
        }
    }
}
