/** The basic manifolds and their retractions. */
@org.jspecify.annotations.NullMarked
module dev.orthant.manifolds {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.manifolds;

    provides dev.orthant.api.plugin.ManifoldProvider with
            dev.orthant.manifolds.providers.EuclideanProvider,
            dev.orthant.manifolds.providers.GrassmannProvider,
            dev.orthant.manifolds.providers.ProductProvider,
            dev.orthant.manifolds.providers.SphereProvider,
            dev.orthant.manifolds.providers.StiefelProvider;
    provides dev.orthant.api.plugin.RetractionProvider with
            dev.orthant.manifolds.providers.CayleyProvider,
            dev.orthant.manifolds.providers.ExponentialProvider,
            dev.orthant.manifolds.providers.ProjectionProvider,
            dev.orthant.manifolds.providers.QrProvider;
}
