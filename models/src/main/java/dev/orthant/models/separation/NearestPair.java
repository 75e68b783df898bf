package dev.orthant.models.separation;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The points of two sets that are nearest to one x. It evaluates the cost ½ dist(x, first)² + ½ dist(x, second)². */
public final class NearestPair implements Evaluation {
    final Projector first;
    final Projector second;
    final DMatrixRMaj inFirst;
    final DMatrixRMaj inSecond;

    private final DMatrixRMaj scratch;
    private DMatrixRMaj point;
    private boolean isCurrent;
    private double error;

    public NearestPair(ConvexSet first, ConvexSet second, DMatrixRMaj x, RunContext context) {
        this.first = first.open(Shape.of(x), context);
        this.second = second.open(Shape.of(x), context);
        this.inFirst = x.createLike();
        this.inSecond = x.createLike();
        this.scratch = x.createLike();
        this.point = x;
    }

    @Override
    public double value() {
        project();
        double toFirst = between(point, inFirst);
        double toSecond = between(point, inSecond);
        return (toFirst * toFirst + toSecond * toSecond) / 2;
    }

    @Override
    public void gradient(DMatrixRMaj out) {
        project();
        Linalg.combine(1, point, -1, inFirst, out);
        Linalg.combine(1, point, -1, inSecond, scratch);
        Linalg.combine(1, out, 1, scratch, out);
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        point = x;
        isCurrent = false;
        return true;
    }

    /** Returns the distance of the two points, which that of the sets cannot exceed. */
    double width() {
        project();
        return between(inFirst, inSecond);
    }

    /** Returns the errors that the sets admit in the two points. */
    double error() {
        project();
        return error;
    }

    /** Returns how far the sets reach from 0, up to 1. */
    double extent() {
        double extent = 0;
        for (Projector set : List.of(first, second)) {
            for (int sign = -1; sign <= 1; sign += 2) {
                scratch.fill(sign);
                set.project(scratch, scratch);
                extent = Math.max(extent, Linalg.maxAbs(scratch));
            }
        }
        return Math.min(1, extent);
    }

    private double between(DMatrixRMaj x, DMatrixRMaj y) {
        Linalg.combine(1, x, -1, y, scratch);
        return Linalg.norm(scratch);
    }

    private void project() {
        if (!isCurrent) {
            first.project(point, inFirst);
            second.project(point, inSecond);
            error = first.error() + second.error();
            isCurrent = true;
        }
    }
}
