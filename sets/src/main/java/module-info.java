/** Convex sets and the operators built on them. */
@org.jspecify.annotations.NullMarked
module dev.orthant.sets {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.sets;

    provides dev.orthant.api.plugin.OperatorProvider with
            dev.orthant.sets.providers.AffineOperatorProvider,
            dev.orthant.sets.providers.AveragingProvider,
            dev.orthant.sets.providers.CompositionProvider,
            dev.orthant.sets.providers.ProjectedStepProvider,
            dev.orthant.sets.providers.ProjectionOperatorProvider,
            dev.orthant.sets.providers.ReflectionProvider,
            dev.orthant.sets.providers.RelaxationProvider,
            dev.orthant.sets.providers.ResolventProvider;
    provides dev.orthant.api.plugin.SetProvider with
            dev.orthant.sets.providers.AffineSetProvider,
            dev.orthant.sets.providers.BallProvider,
            dev.orthant.sets.providers.BoxProvider,
            dev.orthant.sets.providers.ConeProvider,
            dev.orthant.sets.providers.EllipsoidProvider,
            dev.orthant.sets.providers.EpigraphProvider,
            dev.orthant.sets.providers.HalfspaceProvider,
            dev.orthant.sets.providers.HullProvider,
            dev.orthant.sets.providers.HyperplaneProvider,
            dev.orthant.sets.providers.IntersectionProvider,
            dev.orthant.sets.providers.L1BallProvider,
            dev.orthant.sets.providers.LevelProvider,
            dev.orthant.sets.providers.NonnegativeProvider,
            dev.orthant.sets.providers.NuclearBallProvider,
            dev.orthant.sets.providers.PointProvider,
            dev.orthant.sets.providers.PolyhedronProvider,
            dev.orthant.sets.providers.ProductSetProvider,
            dev.orthant.sets.providers.PsdConeProvider,
            dev.orthant.sets.providers.ScalingProvider,
            dev.orthant.sets.providers.SecondOrderConeProvider,
            dev.orthant.sets.providers.SimplexProvider,
            dev.orthant.sets.providers.SlabProvider,
            dev.orthant.sets.providers.SpaceProvider,
            dev.orthant.sets.providers.SubspaceProvider,
            dev.orthant.sets.providers.TranslationProvider;
}
