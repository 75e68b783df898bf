package dev.orthant.models.center;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Kinks;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Terms;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The weighted sum of distances, or of their squares, to some points. */
public record DistanceSum(Points points, Ruler ruler, boolean squared, AtomicReference<@Nullable Pass> latest)
        implements Objective {
    /** What a pass over the data found. A solver and its judge ask at the same points, and a pass can be dear. */
    record Pass(DMatrixRMaj point, double value, DMatrixRMaj gradient) {}

    public DistanceSum(Points points, Ruler ruler, boolean squared) {
        this(points, ruler, squared, new AtomicReference<>());
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new DistanceSumAt(this, x);
    }

    @Override
    public int order() {
        return ruler.hasHessian() ? 2 : 1;
    }

    @Override
    public boolean isRiemannian() {
        return ruler.isRiemannian();
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Terms.class && points instanceof Sample sample) {
            return Optional.of(type.cast(terms(sample)));
        }
        Kinks kinks = x -> points.nearest(ruler, x);
        return type == Kinks.class && !squared ? Optional.of(type.cast(kinks)) : Objective.super.as(type);
    }

    /** Tells whether this has one minimiser, around which it bends by at least twice the weight. */
    public boolean isStronglyConvex() {
        return squared
                && ruler.isRiemannian()
                && points.manifold()
                        .as(Geodesics.class)
                        .filter(Geodesics::isHadamard)
                        .isPresent();
    }

    private Terms terms(Sample sample) {
        return new Terms() {
            @Override
            public int count() {
                return sample.size();
            }

            @Override
            public Objective part(int[] chosen) {
                return new DistanceSum(new Sample(sample, chosen), ruler, squared);
            }
        };
    }

    /** Returns the first of the candidates with the lowest sum. */
    public DMatrixRMaj lowest(List<DMatrixRMaj> candidates, RunContext context) {
        DMatrixRMaj best = candidates.get(0);
        Evaluation evaluation = at(best);
        double least = Double.POSITIVE_INFINITY;
        for (DMatrixRMaj candidate : candidates) {
            context.count(Work.VALUE);
            evaluation.moveTo(candidate);
            // Only a gain beyond rounding counts, so that a tie cannot send a run back and forth.
            if (evaluation.value() < least) {
                least = evaluation.value() - rounding(evaluation.value(), candidate);
                best = candidate;
            }
        }
        return best;
    }

    /** Returns the sum of the lengths of the points' pulls, or a bound on it, where the sum has this value. */
    double pull(double value) {
        double weight = points.totalWeight();
        return squared ? 2 * weight * Math.sqrt(value / weight) : weight;
    }

    /** A distance errs by ulps of the points' entries, however short it is. */
    private double rounding(double value, DMatrixRMaj x) {
        return 1e-12 * value
                + 1e-14 * pull(value) * ruler.size(points.manifold().at(x));
    }
}
