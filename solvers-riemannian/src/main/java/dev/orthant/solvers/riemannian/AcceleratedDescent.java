package dev.orthant.solvers.riemannian;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.RayleighQuotient;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.eigen.BlockIteration;
import dev.orthant.solvers.riemannian.eigen.BlockPreconditioner;
import dev.orthant.solvers.riemannian.search.Descent;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Accelerated descent: each step minimises f∘R over the plane of the gradient and the way back to the previous point. On a
 * Rayleigh quotient that minimum is found exactly, by a small eigenproblem; {@link Lobpcg} is its preconditioned form.
 *
 * <p>Law: each step gains at least as much as an Armijo step along the gradient.
 */
public final class AcceleratedDescent implements Solver {
    private final @Nullable Retraction retraction;

    private AcceleratedDescent(Builder builder) {
        this.retraction = builder.retraction;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Descent.fit(problem, retraction, 15, 15);
    }

    @Override
    public long maxIterations() {
        return 100_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Descent.Start at = Descent.Start.of(problem, start, retraction, context);
        return problem.as(RayleighQuotient.class).isPresent()
                ? new BlockIteration(problem, start, 0, BlockPreconditioner.NONE, context)
                : new PlaneDescent(at);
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

        public AcceleratedDescent build() {
            return new AcceleratedDescent(this);
        }
    }
}
