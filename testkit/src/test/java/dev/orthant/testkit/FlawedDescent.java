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
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** Gradient descent with steps from the curvature along the gradient, and one chosen flaw, or none. */
final class FlawedDescent implements Solver {
    private final SolverFlaw flaw;
    private final SharedScratch scratch = new SharedScratch();
    private volatile double lastCost;

    FlawedDescent(SolverFlaw flaw) {
        this.flaw = flaw;
    }

    @Override
    public Fit fit(Problem problem) {
        boolean fits = flaw != SolverFlaw.FITS_NOTHING
                && problem.as(Minimization.class).isPresent();
        return fits || flaw == SolverFlaw.FITS_ANYTHING ? Fit.yes() : Fit.no("it needs a cost on a manifold");
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        Minimization minimization = problem.as(Minimization.class).orElseThrow();
        Iterate here = minimization.iterateAt(
                flaw == SolverFlaw.SHIFTS_START ? Matrices.times(1.01, start) : start,
                flaw == SolverFlaw.DOES_NOT_COUNT ? RunContext.of(0) : context);
        return new Steps(minimization.manifold().retraction(), start, here, context.random());
    }

    private final class Steps implements Iteration {
        private final Retraction retraction;
        private final DMatrixRMaj start;
        private final Iterate here;
        private final Iterate next;
        private final RandomGenerator random;
        private double ownLastCost = Double.NaN;

        Steps(Retraction retraction, DMatrixRMaj start, Iterate here, RandomGenerator random) {
            this.retraction = retraction;
            this.start = start;
            this.here = here;
            this.next = here.copy();
            this.random = random;
        }

        @Override
        public boolean step() {
            try {
                return descend();
            } catch (RuntimeException e) {
                if (flaw == SolverFlaw.SWALLOWS_EXCEPTIONS) {
                    return false;
                }
                throw e;
            }
        }

        private boolean descend() {
            boolean careful = flaw != SolverFlaw.DIVIDES_BY_ZERO;
            if (flaw == SolverFlaw.CLAIMS_CONVERGENCE || (careful && here.gradientNorm() == 0)) {
                return false;
            }
            double length = length();
            search(length);
            if (!Double.isFinite(costAt(length)) && careful) {
                return false;
            }
            here.moveTo(flaw == SolverFlaw.SHARES_SCRATCH ? scratch.pass(next.point()) : next.point());
            if (flaw == SolverFlaw.CHANGES_START) {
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
                case SHARES_SCRATCH -> exact * random.nextDouble(0.9, 1);
                case LEAPS_ON_NOISE -> here.gradientNorm() < 1e-12 ? 1e50 / here.gradientNorm() : exact;
                case KEEPS_STATE -> {
                    boolean disturbed = lastCost != ownLastCost && !Double.isNaN(ownLastCost);
                    ownLastCost = here.cost();
                    lastCost = ownLastCost;
                    yield disturbed ? exact / 2 : exact;
                }
                case SHOWS_TRIAL_POINTS -> Double.isFinite(costAt(3 * exact)) ? exact : exact / 2;
                default -> exact;
            };
        }

        /** Runs the flaw's line search, which has no bound on its trials. */
        private void search(double length) {
            double t = length;
            while (isUnsatisfied(t)) {
                t *= switch (flaw) {
                    case BACKTRACKS_FOR_EVER -> 0.5;
                    case EXPANDS_FOR_EVER -> 2;
                    case BACKS_OFF_TO_NAN -> costAt(10 * t);
                    default -> 1;
                };
            }
        }

        private boolean isUnsatisfied(double t) {
            return switch (flaw) {
                case RETRIES_FOR_EVER -> !Double.isFinite(costAt(t));
                case BACKS_OFF_TO_NAN -> !Double.isFinite(costAt(10 * t));
                case BACKTRACKS_FOR_EVER -> !(costAt(t) < here.cost());
                case EXPANDS_FOR_EVER -> !(costAt(t) > here.cost());
                default -> false;
            };
        }

        private double costAt(double length) {
            next.moveAlong(here, retraction, here.gradient(), -length);
            return next.cost();
        }

        @Override
        public DMatrixRMaj point() {
            return flaw == SolverFlaw.SHOWS_TRIAL_POINTS ? next.point() : here.point();
        }

        @Override
        public double residual() {
            return flaw == SolverFlaw.CLAIMS_CONVERGENCE ? 0 : Double.NaN;
        }
    }
}
