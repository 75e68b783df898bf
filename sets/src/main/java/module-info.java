/** Convex sets and the operators built on them. */
@org.jspecify.annotations.NullMarked
module dev.orthant.sets {
    requires transitive dev.orthant.api;
    requires ejml.ddense;
}
