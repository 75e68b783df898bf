package dev.orthant.api.minimize;

import dev.orthant.api.function.Kinks;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.FlatSpace;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Decides, for one run, at which points a {@link KinkJudge} is asked, and what to do when it is in doubt. */
final class KinkInquiry {
    private static final int MOST_DEPARTURES = 3;

    private final Minimization problem;
    private final Iterate here;
    private final Iterate probe;
    private int departures;

    KinkInquiry(Iterate here, Iterate probe) {
        this.problem = here.problem();
        this.here = here;
        this.probe = probe;
    }

    /** Judges the point if it lies at a kink. A cost that declares its kinks gives the shortest subgradient itself. */
    Optional<KinkJudge.Verdict> verdict(double span) {
        if (problem.objective().as(Kinks.class).isPresent()) {
            return Optional.empty();
        }
        Optional<KinkJudge.Verdict> verdict = KinkJudge.judge(here, probe, span);
        double largest = Linalg.maxAbs(here.point());
        boolean passes = verdict.filter(KinkJudge.Verdict::passes).isPresent();
        if (passes
                || largest == 0
                || largest > 1e-10 * span
                || problem.manifold().as(FlatSpace.class).isEmpty()) {
            return verdict;
        }
        // A solution at 0 has no digits to get right, so being very near it is enough, once it is shown to be one.
        Iterate origin = problem.iterateAt(here.newVector(), here.context());
        return Double.isFinite(origin.cost()) && origin.cost() <= here.cost() && Double.isFinite(origin.gradientNorm())
                ? KinkJudge.judge(origin, probe, span)
                        .filter(KinkJudge.Verdict::passes)
                        .or(() -> verdict)
                : verdict;
    }

    /** Looks for a way on from a point that passed as smooth, but may lie exactly on a kink. */
    Optional<DMatrixRMaj> refute(double span) {
        return verdict(span).flatMap(verdict -> leave(verdict, span));
    }

    /** A kink that is in doubt is left at random, a few times; it stands only if the solver keeps coming back. */
    private Optional<DMatrixRMaj> leave(KinkJudge.Verdict verdict, double span) {
        if (verdict.passes() || !verdict.isConcave() || departures++ >= MOST_DEPARTURES) {
            return verdict.escape().get();
        }
        DMatrixRMaj away = here.randomVector();
        double length = 1e-4 * Math.max(span, Linalg.norm(here.point())) / Linalg.norm(away);
        probe.moveAlong(here, problem.manifold().retraction(), away, length);
        // A gradient that is all rounding jumps too, but leaves the cost as it is.
        boolean isReal = Math.abs(probe.cost() - here.cost()) > 100 * Math.ulp(here.cost());
        return isReal && Double.isFinite(probe.cost())
                ? Optional.of(probe.point().copy())
                : Optional.empty();
    }
}
