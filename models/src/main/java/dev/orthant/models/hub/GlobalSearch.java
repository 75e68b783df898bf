package dev.orthant.models.hub;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Looks over the whole globe for a better hub. Places spread across continents give the sum several valleys. */
public final class GlobalSearch {
    private static final int GRID = 200;
    private static final int DESCENTS = 12;
    private static final int STEPS = 25;
    /** Starts closer than this angle would mostly descend into one valley. */
    private static final double APART = 0.35;

    private final Atlas atlas;
    private final RunContext context;

    private record Candidate(DMatrixRMaj point, double total) {}

    public GlobalSearch(Atlas atlas, RunContext context) {
        this.atlas = atlas;
        this.context = context;
    }

    /** Returns a point whose sum is lower than that of the local hub x by more than rounding, if it finds one. */
    public Optional<DMatrixRMaj> beat(DMatrixRMaj x) {
        if (isWithinConvexCap(x)) {
            return Optional.empty();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Atlas.Ranked ranked : atlas.ranking(x)) {
            candidates.add(new Candidate(atlas.point(ranked.place()), ranked.total()));
        }
        for (int i = 0; i < GRID; i++) {
            // The golden angle spreads the points evenly.
            double latitude = Math.toDegrees(Math.asin((2 * i + 1.0) / GRID - 1));
            candidates.add(candidate(Globe.point(latitude, 137.50776405 * i % 360)));
        }
        candidates.sort((a, b) -> Double.compare(a.total, b.total));
        Candidate best = new Candidate(x, atlas.total(x) * (1 - 1e-11));
        List<DMatrixRMaj> tried = new ArrayList<>();
        for (int i = 0; i < candidates.size() && tried.size() < DESCENTS; i++) {
            Candidate start = candidates.get(i);
            if (isApart(start.point, tried)) {
                tried.add(start.point);
                Candidate end = descend(start);
                best = end.total < best.total ? end : best;
            }
        }
        return best.point == x ? Optional.empty() : Optional.of(best.point);
    }

    /** Within 45° of x no two points are more than 90° apart, so the sum is convex there, and its minimum lies there. */
    private boolean isWithinConvexCap(DMatrixRMaj x) {
        for (int i = 0; i < atlas.size(); i++) {
            if (atlas.weight(i) > 0 && atlas.angle(i, x) > Math.PI / 4) {
                return false;
            }
        }
        return true;
    }

    /** Takes Weiszfeld steps, stretched while that pays. They only have to find the valley; the solver finds its floor. */
    private Candidate descend(Candidate start) {
        Candidate best = start;
        double stretch = 1;
        DMatrixRMaj step = weiszfeldStep(best.point);
        for (int k = 0; k < STEPS; k++) {
            DMatrixRMaj next = new DMatrixRMaj(3, 1);
            Linalg.combine(1, best.point, stretch, step, next);
            Linalg.scale(1 / Linalg.norm(next), next, next);
            Candidate tried = candidate(next);
            if (tried.total < best.total) {
                best = tried;
                step = weiszfeldStep(next);
                stretch *= 2;
            } else {
                stretch /= 3;
            }
        }
        return best;
    }

    private DMatrixRMaj weiszfeldStep(DMatrixRMaj x) {
        context.count(Work.GRADIENT);
        DMatrixRMaj pull = new DMatrixRMaj(3, 1);
        double stiffness = 0;
        for (int i = 0; i < atlas.size(); i++) {
            double angle = atlas.angle(i, x);
            double sine = Math.sin(angle);
            if (sine > 1e-9) {
                stiffness += atlas.weight(i) / angle;
                for (int axis = 0; axis < 3; axis++) {
                    pull.data[axis] += atlas.weight(i) / sine * atlas.coordinate(i, axis);
                }
            }
        }
        Linalg.combine(1 / stiffness, pull, -Linalg.dot(pull, x) / stiffness, x, pull);
        return pull;
    }

    private Candidate candidate(DMatrixRMaj point) {
        context.count(Work.VALUE);
        return new Candidate(point, atlas.total(point));
    }

    private static boolean isApart(DMatrixRMaj point, List<DMatrixRMaj> others) {
        for (DMatrixRMaj other : others) {
            if (Linalg.dot(point, other) > Math.cos(APART)) {
                return false;
            }
        }
        return true;
    }
}
