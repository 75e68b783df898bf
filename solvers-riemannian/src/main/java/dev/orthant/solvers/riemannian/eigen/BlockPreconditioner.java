package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.minimize.RayleighQuotient;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Turns residuals into search directions. Law: for given Ritz values it is linear and positive definite. */
@FunctionalInterface
public interface BlockPreconditioner {
    BlockPreconditioner NONE = (values, residuals, scratch, out) -> out.setTo(residuals);

    /** Writes the directions, given the rising Ritz values. It may overwrite the residuals and the scratch block. */
    void apply(double[] values, DMatrixRMaj residuals, DMatrixRMaj scratch, DMatrixRMaj out);

    /** Returns the problem's own preconditioner, or else the best that the matrix's storage and the degree allow. */
    static BlockPreconditioner of(RayleighQuotient quotient, double sign, int degree, RunContext context) {
        LinearOperator matrix = quotient.matrix();
        if (degree == 0) {
            return NONE;
        }
        if (quotient.preconditioner().isPresent()) {
            LinearOperator given = quotient.preconditioner().get();
            return (values, residuals, scratch, out) -> given.apply(residuals, out);
        }
        Optional<SparseMatrix> sparse = matrix.as(SparseMatrix.class);
        if (sparse.isPresent()) {
            return new Chebyshev(sparse.get(), sign, degree, context);
        }
        Optional<DMatrixRMaj> dense = matrix.as(DMatrixRMaj.class);
        return dense.isPresent()
                ? new Jacobi(matrix.rows(), i -> sign * dense.get().get(i, i))
                : NONE;
    }
}
