package dev.orthant.solvers.riemannian.krylov;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import org.ejml.data.DMatrixRMaj;

/** Preconditioned conjugate gradients on (Hess f + shift)[η] = −grad f, cut short at a radius as Steihaug and Toint do. */
public final class TruncatedCg {
    /** A few steps are always taken, since a stiff direction can hide all the others from the residual. */
    private static final int FEWEST_STEPS = 3;

    /** Only rounding leads the remainder off the tangent space, and that matters once it has shrunk by much. */
    private static final int PROJECTION_PERIOD = 4;

    /** Why the solve ended. */
    public enum Exit {
        INTERIOR,
        BOUNDARY,
        /** A direction of curvature ≤ 0 came up; with a finite radius the step follows it to the boundary. */
        NOT_CONVEX
    }

    private final DMatrixRMaj step;
    private final DMatrixRMaj remainder;
    private final DMatrixRMaj preconditioned;
    private final DMatrixRMaj direction;
    private final DMatrixRMaj product;
    private final long mostSteps;
    private double modelGain;
    private double length;
    private double curvature;

    public TruncatedCg(Minimization problem) {
        this.step = problem.shape().zeros();
        this.remainder = step.createLike();
        this.preconditioned = problem.preconditioner().isPresent() ? step.createLike() : remainder;
        this.direction = step.createLike();
        this.product = step.createLike();
        this.mostSteps = 10 + 3L * problem.manifold().dimension();
    }

    /** Solves until the remainder is the share {@code forcing} of the gradient, or the step is {@code radius} long. */
    public Exit solve(Iterate at, double shift, double radius, double forcing) {
        // Working with the unit gradient keeps the squares below within range, whatever the scale of the cost.
        double scale = at.gradientNorm();
        Exit exit = solveForUnitGradient(at, shift, radius / scale, forcing);
        Linalg.scale(scale, step, step);
        length *= scale;
        modelGain = modelGain * scale * scale;
        return exit;
    }

    public DMatrixRMaj step() {
        return step;
    }

    /** Returns the step's length in the norm of the preconditioner, in which the radius is measured too. */
    public double length() {
        return length;
    }

    /** Returns the decrease that the quadratic model promises. */
    public double modelGain() {
        return modelGain;
    }

    /** Returns the curvature, shift included, of the direction that was not convex. */
    public double curvature() {
        return curvature;
    }

    /** Returns the length, in the norm of the preconditioner, of the first direction when scaled to unit length. */
    public double unitRadius(Iterate at) {
        at.precondition(at.gradient(), direction);
        Linalg.scale(1 / at.gradientNorm(), direction, direction);
        return Math.sqrt(at.space().inner(at.gradient(), direction) / at.gradientNorm())
                / at.space().norm(direction);
    }

    private Exit solveForUnitGradient(Iterate at, double shift, double radius, double forcing) {
        TangentSpace space = at.space();
        step.zero();
        Linalg.scale(-1 / at.gradientNorm(), at.gradient(), remainder);
        double energy = precondition(at);
        direction.setTo(preconditioned);
        double directionSquared = energy;
        double overlap = 0;
        length = 0;
        modelGain = 0;
        for (long k = 1; k <= mostSteps; k++) {
            at.hessian(direction, product);
            if (shift != 0) {
                Linalg.combine(1, product, shift, direction, product);
            }
            double bend = space.inner(direction, product);
            // A Hessian that is not finite tells nothing, so go by the slope alone.
            bend = Double.isFinite(bend) ? bend : 0;
            double t = energy / bend;
            double reached = Math.sqrt(length * length + t * (2 * overlap + t * directionSquared));
            if (bend <= 0 || !(reached < radius)) {
                curvature = bend / space.inner(direction, direction);
                if (Double.isFinite(radius)) {
                    double room = (radius - length) * (radius + length);
                    move(room / (overlap + Math.sqrt(overlap * overlap + directionSquared * room)), energy, bend);
                    length = radius;
                }
                return bend <= 0 ? Exit.NOT_CONVEX : Exit.BOUNDARY;
            }
            move(t, energy, bend);
            length = reached;
            Linalg.combine(1, remainder, -t, product, remainder);
            if (k <= FEWEST_STEPS || k % PROJECTION_PERIOD == 0) {
                space.project(remainder, remainder);
            }
            double previous = energy;
            energy = precondition(at);
            double left = preconditioned == remainder ? Math.sqrt(energy) : space.norm(remainder);
            if (!(energy > 0) || left <= (k < FEWEST_STEPS ? 1e-14 : forcing)) {
                break;
            }
            double beta = energy / previous;
            Linalg.combine(1, preconditioned, beta, direction, direction);
            overlap = beta * (overlap + t * directionSquared);
            directionSquared = energy + beta * beta * directionSquared;
        }
        return Exit.INTERIOR;
    }

    private void move(double t, double energy, double bend) {
        Linalg.combine(1, step, t, direction, step);
        modelGain += t * (energy - t * bend / 2);
    }

    private double precondition(Iterate at) {
        if (preconditioned != remainder) {
            at.precondition(remainder, preconditioned);
        }
        return at.space().inner(remainder, preconditioned);
    }
}
