package dev.orthant.manifolds;

import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** A retraction that belongs to one kind of manifold. */
record OwnRetraction(String name, Class<? extends Manifold> kind, Exponential step) implements Retraction {
    @Override
    public boolean supports(Manifold manifold) {
        return kind.isInstance(manifold);
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        step.exp(at, v, t, out);
    }
}
