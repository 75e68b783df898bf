package dev.orthant.api.feasibility;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.Level;
import dev.orthant.api.set.LinearMinimization;
import dev.orthant.api.set.Projector;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** By how much one point misses one requirement. */
final class Gap {
    final Requirement requirement;
    final DMatrixRMaj image;
    /** The image less its projection. */
    final DMatrixRMaj vector;

    private final Projector projector;
    private final @Nullable Objective level;
    private double error;
    private double width = Double.NaN;

    Gap(Requirement requirement, Shape shape, RunContext context) {
        this.requirement = requirement;
        this.image = requirement.imageShape(shape).zeros();
        this.vector = image.createLike();
        this.projector = requirement.set().open(requirement.imageShape(shape), context);
        this.level = requirement.set().as(Level.class).map(Level::function).orElse(null);
    }

    /** Writes Σ Aᵢᵀ vectorᵢ, with the help of a buffer. */
    static void pullBack(List<Gap> gaps, DMatrixRMaj term, DMatrixRMaj out) {
        gaps.get(0).requirement.adjoint(gaps.get(0).vector, out);
        for (int k = 1; k < gaps.size(); k++) {
            gaps.get(k).requirement.adjoint(gaps.get(k).vector, term);
            Linalg.combine(1, out, 1, term, out);
        }
    }

    void measure(DMatrixRMaj x) {
        requirement.apply(x, image);
        projector.project(image, vector);
        Linalg.combine(1, image, -1, vector, vector);
        error = projector.error();
    }

    /** Returns how wrong the vector may be. */
    double error() {
        return error;
    }

    /** Returns the distance, or the excess of a level set's function where that is defined. */
    double residual() {
        double excess = level == null ? Double.NaN : level.at(image).value();
        return Double.isFinite(excess) ? Math.max(0, excess) : Linalg.norm(vector) + error;
    }

    /** Returns the distance between the set's two ends along some direction, or infinity if it has none or is one point. */
    double width(RandomGenerator random) {
        if (Double.isNaN(width)) {
            width = requirement
                    .set()
                    .as(LinearMinimization.class)
                    .map(support -> measureWidth(support, random))
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return width;
    }

    private double measureWidth(LinearMinimization support, RandomGenerator random) {
        DMatrixRMaj direction = image.createLike();
        DMatrixRMaj near = image.createLike();
        DMatrixRMaj far = image.createLike();
        Linalg.gaussian(random, direction);
        boolean isBounded = support.minimizeLinear(direction, near);
        Linalg.scale(-1, direction, direction);
        if (!isBounded || !support.minimizeLinear(direction, far)) {
            return Double.POSITIVE_INFINITY;
        }
        double distance = Projection.between(near, far);
        return distance > 1e-13 * Linalg.norm(far) ? distance : Double.POSITIVE_INFINITY;
    }

    /** Tells whether the set holds x itself, and not an image of it. */
    boolean isOfX() {
        return requirement.matrix().isEmpty();
    }

    /** Tells whether each entry of the vector depends on that of the image alone. */
    boolean isBox() {
        return requirement.set().as(Bounds.class).isPresent();
    }

    boolean isLevel() {
        return level != null;
    }

    /** Replaces a level set, until the next measurement, by the half-space that a subgradient puts around it. */
    void relax() {
        if (level == null) {
            return;
        }
        Evaluation at = level.at(image);
        double excess = at.value();
        if (excess > 0) {
            at.gradient(vector);
            double length = Linalg.norm(vector);
            Linalg.scale(excess / length / length, vector, vector);
            error = 0;
        }
    }
}
