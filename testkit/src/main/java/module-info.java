/** Contract tests that hold a plugin to the laws of its service interface. */
@org.jspecify.annotations.NullMarked
module dev.orthant.testkit {
    requires transitive com.tngtech.archunit;
    requires transitive dev.orthant.api;
    requires transitive org.junit.jupiter.api;

    exports dev.orthant.testkit;
}
