/** Projected gradient methods, the CQ family and feasibility methods. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.projection {
    requires transitive dev.orthant.api;
    requires ejml.ddense;
}
