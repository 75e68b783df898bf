/** Methods for variational inequalities, equilibria and fixed points. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.equilibrium {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.equilibrium;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.equilibrium.providers.AndersonProvider,
            dev.orthant.solvers.equilibrium.providers.EllipsoidMethodProvider,
            dev.orthant.solvers.equilibrium.providers.ExtragradientProvider,
            dev.orthant.solvers.equilibrium.providers.ForwardBackwardForwardProvider,
            dev.orthant.solvers.equilibrium.providers.GoldenRatioProvider,
            dev.orthant.solvers.equilibrium.providers.HalpernProvider,
            dev.orthant.solvers.equilibrium.providers.HybridSteepestDescentProvider,
            dev.orthant.solvers.equilibrium.providers.IpsmProvider,
            dev.orthant.solvers.equilibrium.providers.KrasnoselskiiMannProvider,
            dev.orthant.solvers.equilibrium.providers.ProjectionMethodProvider,
            dev.orthant.solvers.equilibrium.providers.RegularizationPathProvider,
            dev.orthant.solvers.equilibrium.providers.SemismoothNewtonProvider;
}
