package dev.orthant.api.minimize;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Judges a point by the Newton step that its gradient implies. That step estimates the distance to the solution, in the
 * units of x, and so does not depend on the scale of the cost, on a constant added to it, or on the start.
 */
final class StationarityJudge implements Judge {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MOST_PRODUCTS = 30;
    private static final int THOROUGH_PRODUCTS = 300;
    /** An entry that is small beside the others is still wanted to this share of their size. */
    private static final double SMALL_ENTRY = 1e-2;
    /** A point that has shrunk by this factor is taken to be heading for 0, where digits have no meaning. */
    private static final double VANISHED = 1e-11;

    private final Minimization problem;
    private final Iterate here;
    private final Iterate probe;
    private final Krylov krylov;
    private final int products;
    private final double accuracy;
    private double reach;
    private boolean hasBegun;

    StationarityJudge(Minimization problem, RunContext context) {
        this.problem = problem;
        this.here = problem.iterateAt(problem.shape().zeros(), context);
        this.probe = here.copy();
        this.krylov = new Krylov(here);
        this.products = (int) Math.min(MOST_PRODUCTS, 2L * problem.manifold().dimension());
        this.accuracy = problem.objective().order() == 0 ? 1e-6 : 1e-8;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        here.moveTo(x);
        double cost = here.cost();
        if (!Double.isFinite(cost)) {
            return Assessment.of(cost, Double.NaN, 0);
        }
        if (!hasBegun) {
            hasBegun = true;
            requireInvariance(x);
        }
        reach = Math.max(reach, Linalg.maxAbs(x));
        double residual = problem.manifold().dimension() == 0 ? 0 : here.gradientNorm();
        if (residual == 0 && !isVisible(here.gradientError())) {
            // Differences of a cost that rounding has made constant say nothing about its slope.
            return Assessment.of(cost, here.gradientError(), 0);
        }
        return residual == 0 || !Double.isFinite(residual)
                ? Assessment.of(cost, residual, 0)
                : byNewtonStep(cost, residual);
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        if (products == 0) {
            return Optional.empty();
        }
        here.moveTo(x);
        int budget = thorough
                ? (int) Math.min(THOROUGH_PRODUCTS, 3L * problem.manifold().dimension())
                : products;
        return new SaddleSearch(here, probe, krylov).escape(budget, Math.max(span(), Linalg.norm(x)));
    }

    private Assessment byNewtonStep(double cost, double residual) {
        double slope = residual + here.gradientError();
        double floor = Math.max(SMALL_ENTRY * Math.min(1, rootMeanSquare(here.point())), VANISHED * span());
        double firstStep = 0;
        double change = 0;
        double gain = 0;
        boolean mayBeRounding = true;
        krylov.reset(here.gradient(), residual);
        for (int k = 0; k < products && (change <= accuracy || mayBeRounding); k++) {
            double curvature = Math.abs(krylov.measure());
            if (!(curvature > 0 && Double.isFinite(curvature))) {
                // Flat in what is left of the gradient: harmless only if that is rounding too.
                change = Double.POSITIVE_INFINITY;
                mayBeRounding &= k > 0 && krylov.remainder() * slope * span() <= EPSILON * Math.abs(cost);
                break;
            }
            boolean more = krylov.advance();
            change = Math.max(change, slope * largestShare(krylov.solution(), floor));
            gain = Math.max(gain, slope * Math.abs(here.space().inner(here.gradient(), krylov.solution())));
            if (k == 0) {
                firstStep = slope / curvature;
                mayBeRounding = slope * largestShare(krylov.solution(), span()) <= accuracy / 100;
            }
            mayBeRounding &= gain <= EPSILON * Math.abs(cost);
            if (!more) {
                break;
            }
        }
        double tolerance = residual * accuracy / change;
        double goal = tolerance / 10;
        if (mayBeRounding) {
            // Along a flat valley the step is one rounding error divided by another, and promises no gain.
            tolerance = Math.max(tolerance, residual);
        }
        if (residual <= tolerance && !steepensUphill(residual, firstStep)) {
            return Assessment.of(cost, residual, 0);
        }
        return Assessment.of(cost, residual, tolerance).withGoal(goal);
    }

    /** Next to a pole the curvature is huge and the Newton step tiny. A minimum differs: the slope grows away from it. */
    private boolean steepensUphill(double residual, double firstStep) {
        DMatrixRMaj uphill = here.gradient();
        double representable = 1e-12 * Differences.sizeAlong(here.point(), uphill) / Linalg.norm(uphill);
        probe.moveAlong(
                here, problem.manifold().retraction(), uphill, Math.max(1000 * firstStep, representable) / residual);
        return Double.isFinite(probe.cost()) && probe.gradientNorm() >= 10 * residual;
    }

    /** Tells whether the cost bends enough to place its minimum although the gradient is this uncertain. */
    private boolean isVisible(double gradientError) {
        if (gradientError == 0) {
            return true;
        }
        krylov.reset(here.randomVector(), 1);
        return gradientError <= accuracy * span() * Math.abs(krylov.measure());
    }

    /** Returns the largest change that a step makes in an entry, as a share of that entry or of the floor. */
    private double largestShare(DMatrixRMaj step, double floor) {
        double[] x = here.point().data;
        double largest = 0;
        for (int i = 0, n = step.getNumElements(); i < n; i++) {
            largest = Math.max(largest, Math.abs(step.data[i]) / Math.max(floor, Math.abs(x[i])));
        }
        return largest;
    }

    /** Returns the size of the region that the run has seen, up to 1, so that a far start loosens nothing. */
    private double span() {
        return reach == 0 ? 1 : Math.min(1, reach);
    }

    private void requireInvariance(DMatrixRMaj x) {
        if (problem.manifold().as(Quotient.class).isPresent()) {
            Finding finding = Checks.invariance(problem, x, here.context());
            if (finding.outcome() == Finding.Outcome.FAILED) {
                throw new InvalidInputException("cost", finding.message());
            }
        }
    }

    private static double rootMeanSquare(DMatrixRMaj x) {
        return Linalg.norm(x) / Math.sqrt(x.getNumElements());
    }
}
