package dev.orthant.manifolds;

import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** Follows the geodesic. Law: it applies to every manifold with the {@link Exponential} capability. */
public final class ExponentialRetraction implements Retraction {
    @Override
    public boolean supports(Manifold manifold) {
        return manifold.as(Exponential.class).isPresent();
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        at.manifold().as(Exponential.class).orElseThrow().exp(at, v, t, out);
    }

    @Override
    public String name() {
        return "exponential";
    }
}
