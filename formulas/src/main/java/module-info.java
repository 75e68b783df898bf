/** The formula language and its derivatives. */
@org.jspecify.annotations.NullMarked
module dev.orthant.formulas {
    requires transitive dev.orthant.api;
    requires ejml.ddense;

    exports dev.orthant.formulas;
}
