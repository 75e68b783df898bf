package dev.orthant.api.control;

import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;

/**
 * A device or a simulation, steered by its inputs and known by its outputs. Vectors are columns. It serves one thread.
 *
 * <p>Laws: time passes only in {@link #advance}, and the state carries over from one call to the next. The input holds until
 * it is set again.
 */
public interface Plant {
    Datasheet datasheet();

    /** Sets the input, which is within the datasheet's bounds. The plant copies what it keeps. */
    void setInput(DMatrixRMaj input);

    /** Lets this many sampling periods pass, at least one. */
    void advance(int periods);

    /** Writes the output at this moment. */
    void read(DMatrixRMaj output);

    /** Returns the length of the state's derivative, where the state is visible. */
    default OptionalDouble stateRate() {
        return OptionalDouble.empty();
    }
}
