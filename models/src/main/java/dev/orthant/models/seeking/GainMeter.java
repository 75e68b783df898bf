package dev.orthant.models.seeking;

import org.ejml.data.DMatrixRMaj;

/** A way to measure a plant's gains. The cost's gradient follows from them by the chain rule. It serves one run. */
interface GainMeter {
    /**
     * Where to measure.
     *
     * @param prices the gradient of the cost in the outputs
     * @param amplitudes how far to move each input; at most a quarter of the room between its bounds
     * @param share the largest amplitude as a share of its input's size
     */
    record Site(DMatrixRMaj input, Reading reading, DMatrixRMaj prices, DMatrixRMaj amplitudes, double share) {}

    Gains measure(Site site);
}
