package dev.orthant.manifolds;

import org.ejml.data.DMatrixRMaj;

/** A linear map that takes the points of a manifold to those of another, and keeps lengths up to a factor. */
interface Chart {
    DMatrixRMaj enter(DMatrixRMaj x);

    /** Inverts {@link #enter}. */
    DMatrixRMaj leave(DMatrixRMaj y);

    /** Maps a Euclidean gradient, so that its product with an entered vector is the same but for the weight. */
    default DMatrixRMaj enterSlope(DMatrixRMaj gradient) {
        return enter(gradient);
    }

    /** Returns the squared length of a vector over that of its image. */
    default double weight() {
        return 1;
    }
}
