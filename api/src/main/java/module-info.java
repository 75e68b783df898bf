/** The service interfaces of Orthant, its problems, the run loop and the registry of plugins. */
@org.jspecify.annotations.NullMarked
module dev.orthant.api {
    requires transitive ejml.core;
    requires ejml.ddense;
    requires static transitive org.jspecify;

    exports dev.orthant.api;
    exports dev.orthant.api.blocks;
    exports dev.orthant.api.control;
    exports dev.orthant.api.feasibility;
    exports dev.orthant.api.function;
    exports dev.orthant.api.linalg;
    exports dev.orthant.api.manifold;
    exports dev.orthant.api.minimize;
    exports dev.orthant.api.picture;
    exports dev.orthant.api.plugin;
    exports dev.orthant.api.problem;
    exports dev.orthant.api.set;
    exports dev.orthant.api.solver;
    exports dev.orthant.api.variational;

    uses dev.orthant.api.linalg.Kernels;
    uses dev.orthant.api.plugin.ManifoldProvider;
    uses dev.orthant.api.plugin.OperatorProvider;
    uses dev.orthant.api.plugin.ProblemProvider;
    uses dev.orthant.api.plugin.RetractionProvider;
    uses dev.orthant.api.plugin.SetProvider;
    uses dev.orthant.api.plugin.SolverProvider;
}
