package dev.orthant.api.variational;

import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A movable point with an operator's value and Jacobian products there. It serves one thread.
 *
 * <p>Laws: the value is computed on first use, counted, and kept until the next move. A Jacobian product counts as a Hessian
 * product; where the operator is not {@link Differentiable} it is a finite difference. Matrices returned belong to this
 * object: callers leave them alone.
 */
public final class OperatorAt {
    private static final double FORWARD_STEP = Math.sqrt(Math.ulp(1.0));

    private final Operator operator;
    private final @Nullable Differentiable derivative;
    private final RunContext context;
    private final DMatrixRMaj point;
    private final DMatrixRMaj value;
    private @Nullable Linearization linearization;
    private @Nullable DMatrixRMaj nearby;
    private boolean hasValue;
    private boolean isLinearized;
    private double largestSeen;

    OperatorAt(Operator operator, DMatrixRMaj x, RunContext context) {
        this.operator = operator;
        this.derivative = operator.as(Differentiable.class).orElse(null);
        this.context = context;
        this.point = x.copy();
        this.value = x.createLike();
    }

    /** Moves to a copy of x. */
    public void moveTo(DMatrixRMaj x) {
        System.arraycopy(x.data, 0, point.data, 0, point.getNumElements());
        hasValue = false;
        isLinearized = false;
    }

    public DMatrixRMaj point() {
        return point;
    }

    public DMatrixRMaj value() {
        if (!hasValue) {
            context.count(Work.OPERATOR);
            if (derivative == null) {
                operator.apply(point, value);
            } else {
                linearization(derivative).value(value);
            }
            hasValue = true;
        }
        return value;
    }

    /** Writes the Jacobian times u. */
    public void jacobian(DMatrixRMaj u, DMatrixRMaj out) {
        if (derivative == null) {
            difference(u, out);
        } else {
            context.count(Work.HESSIAN);
            linearization(derivative).apply(u, out);
        }
    }

    private Linearization linearization(Differentiable of) {
        if (linearization == null || !(isLinearized || linearization.moveTo(point))) {
            linearization = of.linearize(point);
        }
        isLinearized = true;
        return linearization;
    }

    private void difference(DMatrixRMaj u, DMatrixRMaj out) {
        double length = Linalg.norm(u);
        if (length == 0) {
            out.zero();
            return;
        }
        if (nearby == null) {
            context.note("Jacobian products are approximated by finite differences.");
            nearby = point.createLike();
        }
        largestSeen = Math.max(largestSeen, Linalg.maxAbs(point));
        double step = FORWARD_STEP * Math.max(Sizes.span(largestSeen), Sizes.along(point, u) / length) / length;
        // At the edge of the domain only one side may be defined.
        for (int side = 1; side >= -1; side -= 2) {
            Linalg.combine(1, point, side * step, u, nearby);
            context.count(Work.OPERATOR);
            operator.apply(nearby, out);
            Linalg.combine(1, out, -1, value(), out);
            Linalg.scale(side / step, out, out);
            if (Double.isFinite(Linalg.maxAbs(out))) {
                return;
            }
        }
    }
}
