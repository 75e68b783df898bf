package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/**
 * How the steady outputs answer the inputs at one point.
 *
 * @param slopes a row for each output and a column for each input
 * @param bends the second derivatives along each input, in the same layout; 0 where they were not measured
 * @param error the error to expect in each slope
 * @param bias the error in the gradient of the cost that comes of the method, and not of the readings
 */
record Gains(DMatrixRMaj slopes, DMatrixRMaj bends, double error, double bias) {
    /** Returns the error to expect in the gradient of a cost with this gradient in the outputs. */
    double gradientError(DMatrixRMaj prices) {
        return bias + error * Linalg.norm(prices);
    }
}
