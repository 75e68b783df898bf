package dev.orthant.api.set;

import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;

/**
 * A set at work in one run, with its buffers and warm starts. It serves one thread.
 *
 * <p>Laws: those of {@link ConvexSet}; earlier calls change the time taken, and the result only within its error. Long work
 * calls {@link RunContext#checkpoint}, and an interruption there leaves the projector usable.
 */
@FunctionalInterface
public interface Projector {
    /** Writes the member nearest to y; out may be y. */
    void project(DMatrixRMaj y, DMatrixRMaj out);

    /** Writes a ξ-projection: a member p with ⟨y − p, x − p⟩ ≤ xi for every member x; out may be y. */
    default void project(DMatrixRMaj y, double xi, DMatrixRMaj out) {
        project(y, out);
    }

    /** Estimates how far the latest result is from the true projection: 0 for a closed form, large after giving up. */
    default double error() {
        return 0;
    }
}
