package dev.orthant.solvers.riemannian;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.krylov.Minres;
import dev.orthant.solvers.riemannian.search.Descent;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method: solve Hess f[η] = −grad f, indefinite or not, and step to R(η). The solve uses Hessian products only.
 *
 * <p>Law: it has no safeguard. From close by it goes quadratically to a stationary point, which may be a saddle or a maximum;
 * the result then says so.
 */
public final class Newton implements Solver {
    private final @Nullable Retraction retraction;

    private Newton(Builder builder) {
        this.retraction = builder.retraction;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Descent.fit(problem, retraction, 0, 0);
    }

    @Override
    public long maxIterations() {
        return 1000;
    }

    @Override
    public boolean acceptsSaddles() {
        return true;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Descent.Start at = Descent.Start.of(problem, start, retraction, context);
        Minres equation = new Minres(at.problem());
        return new Descent(at) {
            @Override
            protected boolean advance() {
                line.aim(equation.solve(line.here()));
                line.moveTrial(1);
                if (MatrixFeatures_DDRM.isEquals(line.trial().point(), point())) {
                    return false;
                }
                line.accept();
                return true;
            }

            @Override
            protected boolean descends() {
                return false;
            }
        };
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

        public Newton build() {
            return new Newton(this);
        }
    }
}
