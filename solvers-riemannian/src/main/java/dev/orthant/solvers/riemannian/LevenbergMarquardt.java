package dev.orthant.solvers.riemannian;

import dev.orthant.api.function.Linearization;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.GaussNewton;
import dev.orthant.api.minimize.LeastSquares;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.krylov.NormalEquations;
import dev.orthant.solvers.riemannian.search.Descent;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Least squares by damped Gauss-Newton steps: the least ‖r + Jη‖² + λ‖Dη‖², with Nielsen's rule for λ. D holds the length
 * of each column of J, or half its last entry if that is more. In flat space a step also follows the residuals' bend, by
 * Transtrum and Sethna's geodesic acceleration.
 * A Jacobian too large to factorise is used through its products, and D is then the identity.
 *
 * <p>Law: on a factorised problem in flat space, the steps do not depend on the units of the parameters.
 */
public final class LevenbergMarquardt implements Solver {
    private static final int MOST_REFUSALS = 40;
    private static final double PROBE = 0.1;
    private static final double LARGEST_BEND = 0.2;
    private static final double FADING = 0.5;
    private static final double LEAST_DAMPING = 1e-30;

    private final @Nullable Retraction retraction;

    private LevenbergMarquardt(Builder builder) {
        this.retraction = builder.retraction;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return problem.as(LeastSquares.class).isPresent()
                ? Descent.fit(problem, retraction, 55, 55)
                : Fit.no("it needs a least-squares problem");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return new Steps(
                Descent.Start.of(problem, start, retraction, context),
                problem.as(LeastSquares.class).orElseThrow(),
                context);
    }

    private static final class Steps extends Descent {
        private final LeastSquares problem;
        private final RunContext context;
        private final double[] scales;
        private final boolean isFlat;
        private double damping = 1;

        Steps(Start start, LeastSquares problem, RunContext context) {
            super(start);
            this.problem = problem;
            this.context = context;
            this.isFlat = start.problem().manifold().as(FlatSpace.class).isPresent();
            this.scales = new double[start.problem().manifold().dimension()];
        }

        @Override
        protected boolean advance() {
            context.count(Work.OPERATOR);
            Linearization residuals = problem.linearize(point());
            GaussNewton model =
                    problem.factorize(line.here().space(), residuals).orElse(null);
            if (model != null) {
                rescale(model.columnLengths());
            }
            DMatrixRMaj image = problem.residualShape().zeros();
            double growth = 2;
            for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
                DMatrixRMaj step = model == null
                        ? new NormalEquations(line.here(), residuals, problem.residualShape(), context).step(damping)
                        : model.step(weights());
                residuals.apply(step, image);
                double promised = line.here().space().inner(line.here().gradient(), step) + Linalg.dot(image, image);
                if (promised < 0 && (model == null || !isFlat || bend(model, residuals, image, step))) {
                    line.aim(step);
                    double agreement = line.change(1) / promised;
                    if (agreement > 1e-3 && line.isUsable()) {
                        damping = Math.max(LEAST_DAMPING, damping * Math.max(0.1, 1 - Math.pow(2 * agreement - 1, 3)));
                        line.accept();
                        return true;
                    }
                    if (refusals > 0 && line.isImperceptible()) {
                        return false;
                    }
                }
                damping *= growth;
                growth *= 2;
            }
            return false;
        }

        @Override
        protected boolean forget() {
            Arrays.fill(scales, 0);
            damping = LEAST_DAMPING;
            return true;
        }

        private void rescale(double[] lengths) {
            // On a curved manifold the coordinates change from point to point.
            double common = problem.shape().size() == scales.length
                    ? 0
                    : Arrays.stream(lengths).max().orElseThrow();
            Arrays.setAll(scales, j -> Math.max(common, Math.max(FADING * scales[j], lengths[j])));
        }

        private double[] weights() {
            return Arrays.stream(scales)
                    .map(scale -> Math.sqrt(damping) * scale)
                    .toArray();
        }

        /** Adds the second-order term to a step whose image under J is given, or refuses a step in which that term is large. */
        private boolean bend(GaussNewton model, Linearization residuals, DMatrixRMaj image, DMatrixRMaj step) {
            DMatrixRMaj near = image.createLike();
            DMatrixRMaj unexplained = image.createLike();
            residuals.value(near);
            context.count(Work.VALUE);
            problem.linearize(Dense.plus(point(), PROBE, step)).value(unexplained);
            Linalg.combine(1, unexplained, -1, near, -PROBE, image, unexplained);
            if (Linalg.norm(unexplained) <= 1e3 * model.rounding()) {
                return true;
            }
            DMatrixRMaj slope = step.createLike();
            residuals.adjoint(unexplained, slope);
            DMatrixRMaj correction = Dense.times(1 / (PROBE * PROBE), model.response(weights(), slope));
            boolean isSmall = scaledLength(correction) <= LARGEST_BEND * scaledLength(step);
            Linalg.combine(1, step, 1, correction, step);
            return isSmall;
        }

        private double scaledLength(DMatrixRMaj step) {
            return Linalg.norm(Dense.entries(scales.length, 1, (j, any) -> scales[j] * step.get(j)));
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

        public LevenbergMarquardt build() {
            return new LevenbergMarquardt(this);
        }
    }
}
