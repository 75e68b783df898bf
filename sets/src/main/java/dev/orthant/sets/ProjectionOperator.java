package dev.orthant.sets;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import dev.orthant.sets.maps.Facts;
import dev.orthant.sets.maps.Spare;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The map that takes a point to the nearest member of a set.
 *
 * <p>Laws: it is firmly nonexpansive, and its fixed points are the set, which it offers as a {@link ConvexSet}. An iterative
 * set keeps its warm start between calls, so its values repeat only to its accuracy; where it gives up they are NaN.
 */
public final class ProjectionOperator implements Operator {
    private static final double ACCURACY = 1e-8;

    private final ConvexSet set;
    private final Spare<Projector> projectors;

    public ProjectionOperator(ConvexSet set) {
        this.set = set;
        this.projectors = new Spare<>(shape -> set.open(shape, RunContext.of(0)));
    }

    /** Out may be x. */
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        projectors.use(x, projector -> {
            double size = Linalg.norm(x);
            projector.project(x, out);
            // An operator cannot report an error, and a wrong value could pass for a fixed point.
            if (projector.error() > ACCURACY * size && projector.error() > ACCURACY * Linalg.norm(out)) {
                out.fill(Double.NaN);
            }
        });
    }

    @Override
    public Shape outputShape(Shape input) {
        return set.shape().filter(own -> own.size() != input.size()).orElse(input);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Constants.class) {
            return Optional.of(type.cast(Facts.ofProjection()));
        }
        return type == ConvexSet.class ? Optional.of(type.cast(set)) : Operator.super.as(type);
    }

    @Override
    public String toString() {
        return "projection on " + set;
    }
}
