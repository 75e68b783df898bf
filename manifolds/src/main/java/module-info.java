/** The basic manifolds and their retractions. */
@org.jspecify.annotations.NullMarked
module dev.orthant.manifolds {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.manifolds;

    provides dev.orthant.api.plugin.ManifoldProvider with
            dev.orthant.manifolds.providers.DoublyStochasticProvider,
            dev.orthant.manifolds.providers.ElliptopeProvider,
            dev.orthant.manifolds.providers.EuclideanProvider,
            dev.orthant.manifolds.providers.FixedRankProvider,
            dev.orthant.manifolds.providers.FixedRankPsdProvider,
            dev.orthant.manifolds.providers.GeneralizedGrassmannProvider,
            dev.orthant.manifolds.providers.GeneralizedStiefelProvider,
            dev.orthant.manifolds.providers.GrassmannProvider,
            dev.orthant.manifolds.providers.HyperboloidProvider,
            dev.orthant.manifolds.providers.ObliqueProvider,
            dev.orthant.manifolds.providers.OpenSimplexProvider,
            dev.orthant.manifolds.providers.PoincareBallProvider,
            dev.orthant.manifolds.providers.PositiveProvider,
            dev.orthant.manifolds.providers.PowerProvider,
            dev.orthant.manifolds.providers.ProductProvider,
            dev.orthant.manifolds.providers.RigidMotionsProvider,
            dev.orthant.manifolds.providers.RotationsProvider,
            dev.orthant.manifolds.providers.SkewSymmetricProvider,
            dev.orthant.manifolds.providers.SpdProvider,
            dev.orthant.manifolds.providers.SphereProvider,
            dev.orthant.manifolds.providers.StiefelProvider,
            dev.orthant.manifolds.providers.SubspaceSphereProvider,
            dev.orthant.manifolds.providers.SymmetricProvider,
            dev.orthant.manifolds.providers.TorusProvider;
    provides dev.orthant.api.plugin.RetractionProvider with
            dev.orthant.manifolds.providers.CayleyProvider,
            dev.orthant.manifolds.providers.ExponentialProvider,
            dev.orthant.manifolds.providers.ProjectionProvider,
            dev.orthant.manifolds.providers.QrProvider;
}
