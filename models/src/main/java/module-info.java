/** Problem types, general and ready-made. */
@org.jspecify.annotations.NullMarked
module dev.orthant.models {
    requires transitive dev.orthant.api;
    requires dev.orthant.formats;
    requires dev.orthant.manifolds;
    requires dev.orthant.sets;
    requires ejml.ddense;
    requires hipparchus.core;
    requires hipparchus.ode;

    exports dev.orthant.models;

    provides dev.orthant.api.plugin.ProblemProvider with
            dev.orthant.models.providers.CompletionProvider,
            dev.orthant.models.providers.EigenProvider,
            dev.orthant.models.providers.EquilibriumProvider,
            dev.orthant.models.providers.ExtremumSeekingProvider,
            dev.orthant.models.providers.FarkasProvider,
            dev.orthant.models.providers.FeasibilityProvider,
            dev.orthant.models.providers.FixedPointProvider,
            dev.orthant.models.providers.GameProvider,
            dev.orthant.models.providers.HubProvider,
            dev.orthant.models.providers.LeastSquaresProvider,
            dev.orthant.models.providers.LinearFeasibilityProvider,
            dev.orthant.models.providers.MaxCutProvider,
            dev.orthant.models.providers.MaximizeProvider,
            dev.orthant.models.providers.MeanProvider,
            dev.orthant.models.providers.MedianProvider,
            dev.orthant.models.providers.MinimizeProvider,
            dev.orthant.models.providers.NashProvider,
            dev.orthant.models.providers.PoseGraphProvider,
            dev.orthant.models.providers.ProjectionProvider,
            dev.orthant.models.providers.SeparationProvider,
            dev.orthant.models.providers.SplitFeasibilityProvider,
            dev.orthant.models.providers.TomographyProvider,
            dev.orthant.models.providers.TrafficProvider,
            dev.orthant.models.providers.VariationalInequalityProvider;
    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.models.providers.BarrierTracingProvider,
            dev.orthant.models.providers.BoundedLeastSquaresProvider,
            dev.orthant.models.providers.LemkeHowsonProvider,
            dev.orthant.models.providers.PairedSegmentsProvider;
}
