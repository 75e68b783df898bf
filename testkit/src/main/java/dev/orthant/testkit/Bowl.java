package dev.orthant.testkit;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The cost 3 + dᵀAd/2 + Σd⁴/4 − ⟨m, x⟩, times a scale, where d = x − centre and m is the centre's part on the sphere. Each
 * term is least at the centre, and the last gives the curvature a share in the Hessian.
 */
record Bowl(FlatTimesSphere manifold, DMatrixRMaj centre, double scale) {
    /** Returns Av for the tridiagonal A with 2, 2.5, 3, … on its diagonal and −0.5 beside it. */
    private static DMatrixRMaj stiffness(DMatrixRMaj v) {
        DMatrixRMaj out = v.createLike();
        for (int i = 0, n = v.getNumElements(); i < n; i++) {
            double neighbours = (i > 0 ? v.get(i - 1) : 0) + (i + 1 < n ? v.get(i + 1) : 0);
            out.set(i, (2 + 0.5 * i) * v.get(i) - 0.5 * neighbours);
        }
        return out;
    }

    double value(DMatrixRMaj x) {
        DMatrixRMaj d = Matrices.plus(x, -1, centre);
        double quartic = Arrays.stream(d.data).map(entry -> Math.pow(entry, 4)).sum();
        return scale * (3 + Linalg.dot(d, stiffness(d)) / 2 + quartic / 4 - Linalg.dot(manifold.roundPart(centre), x));
    }

    void gradient(DMatrixRMaj x, DMatrixRMaj out) {
        DMatrixRMaj d = Matrices.plus(x, -1, centre);
        DMatrixRMaj linear = Matrices.plus(stiffness(d), -1, manifold.roundPart(centre));
        for (int i = 0; i < d.getNumElements(); i++) {
            out.set(i, scale * (linear.get(i) + Math.pow(d.get(i), 3)));
        }
    }

    void hessian(DMatrixRMaj x, DMatrixRMaj u, DMatrixRMaj out) {
        DMatrixRMaj linear = stiffness(u);
        for (int i = 0; i < u.getNumElements(); i++) {
            out.set(i, scale * (linear.get(i) + 3 * Math.pow(x.get(i) - centre.get(i), 2) * u.get(i)));
        }
    }
}
