package dev.orthant.models.traffic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Link flows together with the evidence that they carry the demand: each origin's share. A copy is a plain matrix. */
@SuppressWarnings("unchecked") // EJML narrows the generic return types of the methods inherited.
final class RoutedFlows extends DMatrixRMaj {
    private static final long serialVersionUID = 1L;

    final double[][] byOrigin;

    RoutedFlows(int origins, int links) {
        super(links, 1);
        byOrigin = new double[origins][links];
    }

    /** Writes the sum of the origins' shares. */
    void addUp(double[] out) {
        Arrays.fill(out, 0);
        for (double[] share : byOrigin) {
            for (int link = 0; link < out.length; link++) {
                out[link] += share[link];
            }
        }
    }
}
