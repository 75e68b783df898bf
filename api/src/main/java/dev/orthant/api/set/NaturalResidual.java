package dev.orthant.api.set;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Computes x − P(x − tF) for one run. Written naively it rounds to 0 wherever x dwarfs tF. It serves one thread.
 *
 * <p>Law: the result is 0, for any t above 0, exactly if x is a member at which −F is normal to the set.
 */
public final class NaturalResidual {
    private final @Nullable Bounds bounds;
    private final Projector projector;
    private final DMatrixRMaj scratch;

    /** Opens a projector of its own, so that it spoils no other's warm start. */
    public NaturalResidual(ConvexSet set, Shape shape, RunContext context) {
        this.bounds = set.as(Bounds.class).orElse(null);
        this.projector = set.open(shape, context);
        this.scratch = shape.zeros();
    }

    /** Returns the norm at t = 1, which is the residual of a variational inequality and of a minimisation on a set. */
    public double norm(DMatrixRMaj x, DMatrixRMaj f) {
        write(x, 1, f, scratch);
        return Linalg.norm(scratch);
    }

    /** Writes x − P(x − t f). */
    public void write(DMatrixRMaj x, double t, DMatrixRMaj f, DMatrixRMaj out) {
        int n = x.getNumElements();
        if (bounds != null) {
            for (int i = 0; i < n; i++) {
                double entry = x.data[i];
                out.data[i] = Math.min(entry - bounds.lower(i), Math.max(entry - bounds.upper(i), t * f.data[i]));
            }
            return;
        }
        for (int i = 0; i < n; i++) {
            out.data[i] = x.data[i] - t * f.data[i];
        }
        projector.project(out, out);
        for (int i = 0; i < n; i++) {
            double entry = x.data[i];
            double step = t * f.data[i];
            // The smaller of the two is kept out of the sum that rounded.
            out.data[i] =
                    Math.abs(step) > Math.abs(entry) ? entry - out.data[i] : ((entry - step) - out.data[i]) + step;
        }
    }

    /** Returns the {@link Projector#error} of the latest result. */
    public double error() {
        return projector.error();
    }
}
