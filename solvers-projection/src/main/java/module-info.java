/** Projected gradient methods, the CQ family and feasibility methods. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.projection {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.projection;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.projection.providers.DirectProvider;
}
