/** Projected gradient methods, the CQ family and feasibility methods. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.projection {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.projection;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.projection.providers.AcceleratedProjectedGradientProvider,
            dev.orthant.solvers.projection.providers.AdaptiveCqProvider,
            dev.orthant.solvers.projection.providers.CqProvider,
            dev.orthant.solvers.projection.providers.CyclicProjectionsProvider,
            dev.orthant.solvers.projection.providers.DirectProvider,
            dev.orthant.solvers.projection.providers.DouglasRachfordProvider,
            dev.orthant.solvers.projection.providers.DykstraProvider,
            dev.orthant.solvers.projection.providers.LandweberProvider,
            dev.orthant.solvers.projection.providers.ProjectedGradientProvider,
            dev.orthant.solvers.projection.providers.ProjectedLbfgsProvider,
            dev.orthant.solvers.projection.providers.RelaxedCqProvider,
            dev.orthant.solvers.projection.providers.SimultaneousProjectionsProvider,
            dev.orthant.solvers.projection.providers.SpectralProjectedGradientProvider;
}
