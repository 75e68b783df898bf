/** The service interfaces of Orthant, its problems, the run loop and the registry of plugins. */
@org.jspecify.annotations.NullMarked
module dev.orthant.api {
    requires transitive ejml.core;
    requires ejml.ddense;
    requires static transitive org.jspecify;

    exports dev.orthant.api;
    exports dev.orthant.api.linalg;

    uses dev.orthant.api.linalg.Kernels;
}
