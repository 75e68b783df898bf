package dev.orthant.testkit;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;

/** Gradient descent with steps from the curvature along the gradient, and one chosen flaw, or none. */
final class FlawedDescent implements Solver {
    enum Flaw {
        NONE,
        CHANGES_START,
        DOES_NOT_COUNT,
        CLAIMS_CONVERGENCE,
        FIXED_STEP,
        IGNORES_SEED,
        KEEPS_STATE,
        DIVIDES_BY_ZERO,
        SEARCHES_FOR_EVER,
        SHOWS_TRIAL_POINTS,
        FITS_NOTHING,
        FITS_ANYTHING
    }

    private final Flaw flaw;
    private volatile double lastCost;

    FlawedDescent(Flaw flaw) {
        this.flaw = flaw;
    }

    @Override
    public Fit fit(Problem problem) {
        boolean fits =
                flaw != Flaw.FITS_NOTHING && problem.as(Minimization.class).isPresent();
        return fits || flaw == Flaw.FITS_ANYTHING ? Fit.yes() : Fit.no("it needs a cost on a manifold");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Minimization minimization = problem.as(Minimization.class).orElseThrow();
        Iterate here = minimization.iterateAt(start, flaw == Flaw.DOES_NOT_COUNT ? RunContext.of(0) : context);
        return new Steps(minimization.manifold().retraction(), start, here);
    }

    private final class Steps implements Iteration {
        private final Retraction retraction;
        private final DMatrixRMaj start;
        private final Iterate here;
        private final Iterate next;
        private double ownLastCost = Double.NaN;

        Steps(Retraction retraction, DMatrixRMaj start, Iterate here) {
            this.retraction = retraction;
            this.start = start;
            this.here = here;
            this.next = here.copy();
        }

        @Override
        public boolean step() {
            if (flaw == Flaw.CLAIMS_CONVERGENCE || (here.gradientNorm() == 0 && flaw != Flaw.DIVIDES_BY_ZERO)) {
                return false;
            }
            double length = length();
            next.moveAlong(here, retraction, here.gradient(), -length);
            while (flaw == Flaw.SEARCHES_FOR_EVER && !Double.isFinite(next.cost())) {
                next.moveAlong(here, retraction, here.gradient(), -length);
            }
            if (flaw != Flaw.DIVIDES_BY_ZERO && !Double.isFinite(next.cost())) {
                return false;
            }
            here.moveTo(next.point());
            if (flaw == Flaw.CHANGES_START) {
                start.setTo(here.point());
            }
            return true;
        }

        private double length() {
            DMatrixRMaj bent = here.newVector();
            here.hessian(here.gradient(), bent);
            double exact = Math.pow(here.gradientNorm(), 2) / here.space().inner(here.gradient(), bent);
            return switch (flaw) {
                case FIXED_STEP -> 0.1;
                case IGNORES_SEED -> exact * new SplittableRandom().nextDouble(0.9, 1);
                case KEEPS_STATE -> {
                    boolean disturbed = lastCost != ownLastCost && !Double.isNaN(ownLastCost);
                    ownLastCost = here.cost();
                    lastCost = ownLastCost;
                    yield disturbed ? exact / 2 : exact;
                }
                case SHOWS_TRIAL_POINTS -> {
                    next.moveAlong(here, retraction, here.gradient(), -3 * exact);
                    yield Double.isFinite(next.cost()) ? exact : exact / 2;
                }
                default -> exact;
            };
        }

        @Override
        public DMatrixRMaj point() {
            return flaw == Flaw.SHOWS_TRIAL_POINTS ? next.point() : here.point();
        }

        @Override
        public double residual() {
            return flaw == Flaw.CLAIMS_CONVERGENCE ? 0 : Double.NaN;
        }
    }
}
