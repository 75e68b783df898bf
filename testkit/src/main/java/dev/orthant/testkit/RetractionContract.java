package dev.orthant.testkit;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Holds a retraction to the laws of {@link Retraction} on each manifold that adopts it. Implement {@link #retraction}, and
 * {@link #manifolds} if it is meant for others than flat space and the sphere.
 *
 * <p>Law: the contract fails if no manifold adopts the retraction.
 */
public abstract non-sealed class RetractionContract extends Contract {
    protected RetractionContract() {}

    protected abstract Retraction retraction();

    /** Returns the manifolds to try: by default a flat space, a sphere and their product. */
    protected List<Manifold> manifolds() {
        return List.of(new FlatTimesSphere(3, 0), new FlatTimesSphere(0, 4), new FlatTimesSphere(2, 3));
    }

    /** Returns how far a matrix is off a manifold; by default its distance from {@link Manifold#nearest}. */
    protected double defect(Manifold manifold, DMatrixRMaj x) {
        return Specimen.distanceToNearest(manifold, x);
    }

    /** Returns the relative error allowed in an identity. */
    protected double tolerance() {
        return Specimen.DEFAULT_TOLERANCE;
    }

    @Override
    final void declare(Laws all) {
        Retraction retraction = retraction();
        List<Manifold> manifolds = manifolds();
        Laws laws = all.about(retraction.name());
        laws.add(
                "some manifold adopts it",
                seed -> Laws.require(
                        manifolds.stream()
                                .anyMatch(manifold -> manifold.adopt(retraction).isPresent()),
                        "it supports none of " + manifolds + "; override manifolds()"));
        for (Manifold manifold : manifolds) {
            Specimen specimen = new Specimen(manifold, x -> defect(manifold, x), tolerance());
            manifold.adopt(retraction)
                    .ifPresent(adopted -> new RetractionLaws(adopted).declare(laws.about(manifold), specimen));
        }
    }
}
