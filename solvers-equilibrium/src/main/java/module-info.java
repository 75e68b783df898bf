/** Methods for variational inequalities, equilibria and fixed points. */
@org.jspecify.annotations.NullMarked
module dev.orthant.solvers.equilibrium {
    requires transitive dev.orthant.api;
    requires ejml.ddense;
}
