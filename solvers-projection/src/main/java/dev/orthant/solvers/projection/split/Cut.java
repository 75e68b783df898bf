package dev.orthant.solvers.projection.split;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.EmptySetException;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The half-space {z : f(y) + ⟨ξ, z − y⟩ ≤ 0} that a subgradient ξ at y puts around the level set of f. */
final class Cut implements Target {
    private final Objective function;
    private final RunContext context;
    private final DMatrixRMaj anchor;
    private final DMatrixRMaj normal;
    private final DMatrixRMaj offset;
    private @Nullable Evaluation evaluation;
    private double excess;
    private double steepness;

    Cut(Objective function, Shape shape, RunContext context) {
        this.function = function;
        this.context = context;
        this.anchor = shape.zeros();
        this.normal = shape.zeros();
        this.offset = shape.zeros();
    }

    @Override
    public boolean moveTo(DMatrixRMaj y) {
        anchor.setTo(y);
        if (evaluation == null || !evaluation.moveTo(anchor)) {
            evaluation = function.at(anchor);
        }
        context.count(Work.VALUE);
        excess = evaluation.value();
        context.count(Work.GRADIENT);
        evaluation.gradient(normal);
        steepness = Linalg.norm(normal);
        if (excess > 0 && steepness == 0 && Double.isFinite(excess)) {
            throw new EmptySetException("A level set is empty: the least value of its function is above 0.");
        }
        return Double.isFinite(excess) && Double.isFinite(steepness);
    }

    @Override
    public void project(DMatrixRMaj y, DMatrixRMaj out) {
        Linalg.combine(1, y, -1, anchor, offset);
        double height = excess + Linalg.dot(normal, offset);
        Linalg.combine(1, y, height > 0 ? -height / steepness / steepness : 0, normal, out);
    }

    @Override
    public double residual(double distance) {
        return Math.max(0, excess);
    }
}
