package dev.orthant.solvers.riemannian.krylov;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import org.ejml.data.DMatrixRMaj;

/** The minimum residual method of Paige and Saunders for Hess f[η] = −grad f, which may be indefinite. */
public final class Minres {
    private static final double SOLVED = 1e-14;
    private static final double SINGULAR = 1e-15;

    private final DMatrixRMaj step;
    private final long mostSteps;
    private DMatrixRMaj basis;
    private DMatrixRMaj basisBefore;
    private DMatrixRMaj product;
    private DMatrixRMaj update;
    private DMatrixRMaj updateBefore;

    public Minres(Minimization problem) {
        this.step = problem.shape().zeros();
        this.basis = step.createLike();
        this.basisBefore = step.createLike();
        this.product = step.createLike();
        this.update = step.createLike();
        this.updateBefore = step.createLike();
        this.mostSteps = 20 + 10L * problem.manifold().dimension();
    }

    /** Returns the Newton step, in a buffer that the next solve overwrites. If none exists, the least-squares one. */
    public DMatrixRMaj solve(Iterate at) {
        step.zero();
        basisBefore.zero();
        update.zero();
        updateBefore.zero();
        Linalg.scale(-1 / at.gradientNorm(), at.gradient(), basis);
        double left = 1;
        double coupling = 0;
        double size = 0;
        // The last two Givens rotations of the QR factorisation of the Lanczos matrix.
        double cos = 1;
        double sin = 0;
        double cosBefore = 1;
        double sinBefore = 0;
        for (long k = 0; k < mostSteps && Math.abs(left) > SOLVED; k++) {
            at.hessian(basis, product);
            double diagonal = at.space().inner(basis, product);
            Linalg.combine(1, product, -diagonal, basis, -coupling, basisBefore, product);
            at.space().project(product, product);
            double nextCoupling = at.space().norm(product);
            size = Math.max(size, Math.abs(diagonal) + nextCoupling);

            double twoAbove = sinBefore * coupling;
            double above = cos * cosBefore * coupling + sin * diagonal;
            double unrotated = cos * diagonal - sin * cosBefore * coupling;
            double pivot = Math.hypot(unrotated, nextCoupling);
            if (!(pivot > SINGULAR * size)) {
                break;
            }
            cosBefore = cos;
            sinBefore = sin;
            cos = unrotated / pivot;
            sin = nextCoupling / pivot;

            Linalg.combine(1 / pivot, basis, -above / pivot, update, -twoAbove / pivot, updateBefore, updateBefore);
            Linalg.combine(1, step, cos * left * at.gradientNorm(), updateBefore, step);
            left *= -sin;
            coupling = nextCoupling;
            Linalg.scale(1 / coupling, product, product);
            rotateBuffers();
        }
        return step;
    }

    private void rotateBuffers() {
        DMatrixRMaj spare = basisBefore;
        basisBefore = basis;
        basis = product;
        product = spare;
        spare = updateBefore;
        updateBefore = update;
        update = spare;
    }
}
