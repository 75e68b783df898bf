/** Solvers for costs on manifolds. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.riemannian {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.riemannian;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.riemannian.providers.AcceleratedDescentProvider,
            dev.orthant.solvers.riemannian.providers.ConjugateGradientProvider,
            dev.orthant.solvers.riemannian.providers.DampedNewtonProvider,
            dev.orthant.solvers.riemannian.providers.LbfgsProvider,
            dev.orthant.solvers.riemannian.providers.LobpcgProvider,
            dev.orthant.solvers.riemannian.providers.NewtonProvider,
            dev.orthant.solvers.riemannian.providers.SteepestDescentProvider,
            dev.orthant.solvers.riemannian.providers.TrustRegionProvider;
}
