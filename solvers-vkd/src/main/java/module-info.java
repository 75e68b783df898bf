/** VK-D, space dilation and extremum seeking. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.vkd {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.solvers.vkd;

    provides dev.orthant.api.plugin.SolverProvider with
            dev.orthant.solvers.vkd.providers.RAlgorithmProvider,
            dev.orthant.solvers.vkd.providers.VkdProvider;
}
