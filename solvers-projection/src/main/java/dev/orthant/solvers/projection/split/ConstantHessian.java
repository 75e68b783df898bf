package dev.orthant.solvers.projection.split;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The Hessian of a quadratic cost, on points written as single columns. */
final class ConstantHessian implements LinearOperator {
    private static final int PROBES = 3;

    private final Iterate at;

    private ConstantHessian(Iterate at) {
        this.at = at;
    }

    /** Returns the Hessian if it is exact, and the same at the start and at random points near and far. */
    static Optional<LinearOperator> of(ConstrainedMinimization problem, DMatrixRMaj start, RunContext context) {
        if (problem.objective().order() < 2) {
            return Optional.empty();
        }
        Iterate at = problem.iterateAt(start, context);
        Iterate elsewhere = at.copy();
        DMatrixRMaj direction = at.randomVector();
        DMatrixRMaj product = at.newVector();
        DMatrixRMaj other = at.newVector();
        at.hessian(direction, product);
        for (int k = 0; k < PROBES; k++) {
            Linalg.combine(k == 0 ? -1 : 1, start, Math.pow(30, k), at.randomVector(), other);
            elsewhere.moveTo(other);
            elsewhere.hessian(direction, other);
            Linalg.combine(1, other, -1, product, other);
            if (!(Linalg.norm(other) <= 1e-12 * Linalg.norm(product))) {
                return Optional.empty();
            }
        }
        return Optional.of(new ConstantHessian(at));
    }

    @Override
    public int rows() {
        return at.point().getNumElements();
    }

    @Override
    public int columns() {
        return rows();
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        at.hessian(reshaped(x), reshaped(out));
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        apply(y, out);
    }

    private DMatrixRMaj reshaped(DMatrixRMaj column) {
        return DMatrixRMaj.wrap(at.point().numRows, at.point().numCols, column.data);
    }
}
