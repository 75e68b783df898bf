package dev.orthant.api.function;

import org.ejml.data.DMatrixRMaj;

/**
 * The capability of a cost that is smooth except at isolated, known points, as a sum of distances is. Smooth methods crawl
 * towards such a point, so solvers try it directly.
 *
 * <p>Law: at a kink the cost's gradient is its shortest subgradient, so it is 0 there exactly if the kink is stationary.
 */
public interface Kinks {
    /** Returns the kink nearest to x: the same instance each time, which nobody changes. */
    DMatrixRMaj nearestKink(DMatrixRMaj x);
}
