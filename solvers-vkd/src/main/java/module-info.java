/** VK-D, space dilation and extremum seeking. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.vkd {
    requires transitive dev.orthant.api;
    requires ejml.ddense;
}
