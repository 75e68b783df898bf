package dev.orthant.testkit;

import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Holds a manifold to the laws of {@link Manifold} and {@link TangentSpace}, its default retraction to those of {@link
 * dev.orthant.api.manifold.Retraction}, and each capability that it offers to its own. Implement {@link #manifold}; the other hooks are optional.
 */
public abstract non-sealed class ManifoldContract extends Contract {
    protected ManifoldContract() {}

    /** Returns the manifold to test; a small one is enough. */
    protected abstract Manifold manifold();

    /**
     * Returns how far a matrix is off the manifold. By default that is its distance from {@link Manifold#nearest}; the
     * defining equation is a better witness, since it does not trust the code under test.
     */
    protected double defect(DMatrixRMaj x) {
        return Specimen.distanceToNearest(manifold(), x);
    }

    /** Returns a point that several shortest geodesics join to x, such as its antipode, if there is one. */
    protected Optional<DMatrixRMaj> cutPoint(DMatrixRMaj x) {
        return Optional.empty();
    }

    /** Returns the relative error allowed in an identity. */
    protected double tolerance() {
        return Specimen.DEFAULT_TOLERANCE;
    }

    @Override
    final void declare(Laws all) {
        Manifold manifold = manifold();
        Specimen specimen = new Specimen(manifold, this::defect, tolerance());
        Laws laws = all.about(manifold);
        PointLaws.declare(laws, specimen);
        TangentLaws.declare(laws, specimen);
        DerivativeLaws.declare(laws, specimen);
        OwnershipLaws.declare(laws, specimen);
        new RetractionLaws(manifold.retraction()).declare(laws.about("default retraction"), specimen);
        manifold.as(Exponential.class).ifPresent(found -> new ExponentialLaws(found).declare(laws, specimen));
        manifold.as(Geodesics.class)
                .ifPresent(found -> new GeodesicLaws(found, this::cutPoint).declare(laws, specimen));
    }
}
