package dev.orthant.api.problem;

import java.io.IOException;
import java.io.OutputStream;
import org.ejml.data.DMatrixRMaj;

/** The capability of a problem to write its solution in a file format of its field. */
public interface Exporter {
    /** Returns how the names of such files end, in lower case and with the dot. */
    String extension();

    /** Writes a solution, as users see it. */
    void export(DMatrixRMaj x, OutputStream out) throws IOException;
}
