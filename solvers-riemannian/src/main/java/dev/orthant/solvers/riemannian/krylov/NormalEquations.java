package dev.orthant.solvers.riemannian.krylov;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import org.ejml.data.DMatrixRMaj;

/** Solves (JᵀJ + λ)η = −Jᵀr in a tangent space by conjugate gradients, with λ in units of the curvature along the gradient. */
public final class NormalEquations {
    private static final double FORCING = 1e-3;

    private final Iterate at;
    private final Linearization residuals;
    private final DMatrixRMaj image;
    private final RunContext context;

    public NormalEquations(Iterate at, Linearization residuals, Shape values, RunContext context) {
        this.at = at;
        this.residuals = residuals;
        this.image = values.zeros();
        this.context = context;
    }

    public DMatrixRMaj step(double damping) {
        TangentSpace space = at.space();
        DMatrixRMaj step = at.newVector();
        DMatrixRMaj remainder = Dense.times(-1 / at.gradientNorm(), at.gradient());
        DMatrixRMaj direction = remainder.copy();
        DMatrixRMaj pulled = at.newVector();
        DMatrixRMaj product = at.newVector();
        double squared = 1;
        double shift = 0;
        for (int k = 0; k < 10 + 2L * space.manifold().dimension() && squared > FORCING * FORCING; k++) {
            context.count(Work.HESSIAN);
            residuals.apply(direction, image);
            residuals.adjoint(image, pulled);
            space.gradient(pulled, product);
            shift = k == 0 ? damping * Linalg.dot(image, image) : shift;
            Linalg.combine(1, product, shift, direction, product);
            double t = squared / space.inner(direction, product);
            if (!(t > 0 && Double.isFinite(t))) {
                break;
            }
            Linalg.combine(1, step, t, direction, step);
            Linalg.combine(1, remainder, -t, product, remainder);
            double before = squared;
            squared = space.inner(remainder, remainder);
            Linalg.combine(1, remainder, squared / before, direction, direction);
        }
        return Dense.times(at.gradientNorm() / 2, step);
    }
}
