package dev.orthant.models.plant;

import org.ejml.data.DMatrixRMaj;

/** The equations of a simulated plant. It serves one thread. */
public interface Motion {
    /** Moves the state on from a time, under a constant input. A state that cannot be followed becomes NaN. */
    void flow(DMatrixRMaj state, DMatrixRMaj input, double time, double duration);

    void rate(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out);

    void output(DMatrixRMaj state, DMatrixRMaj input, double time, DMatrixRMaj out);
}
