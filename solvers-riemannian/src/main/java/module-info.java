/** Solvers for costs on manifolds. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.riemannian {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.riemannian;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.riemannian.providers.AcceleratedDescentProvider,
            dev.orthant.solvers.riemannian.providers.AdamProvider,
            dev.orthant.solvers.riemannian.providers.AugmentedLagrangianProvider,
            dev.orthant.solvers.riemannian.providers.BarzilaiBorweinProvider,
            dev.orthant.solvers.riemannian.providers.ConjugateGradientProvider,
            dev.orthant.solvers.riemannian.providers.DampedNewtonProvider,
            dev.orthant.solvers.riemannian.providers.LbfgsProvider,
            dev.orthant.solvers.riemannian.providers.LevenbergMarquardtProvider,
            dev.orthant.solvers.riemannian.providers.LobpcgProvider,
            dev.orthant.solvers.riemannian.providers.MiniBatchGradientProvider,
            dev.orthant.solvers.riemannian.providers.MultiStartProvider,
            dev.orthant.solvers.riemannian.providers.NelderMeadProvider,
            dev.orthant.solvers.riemannian.providers.NewtonProvider,
            dev.orthant.solvers.riemannian.providers.SteepestDescentProvider,
            dev.orthant.solvers.riemannian.providers.TrustRegionProvider;
}
