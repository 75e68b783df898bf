/** The command line and problem files. Problem types, manifolds and solvers are found as services, at run time. */
@org.jspecify.annotations.NullMarked
module dev.orthant.app {
    requires com.fasterxml.jackson.core;
    requires transitive com.google.guice;
    requires transitive dev.orthant.api;
    requires dev.orthant.formats;
    requires dev.orthant.formulas;
    requires info.picocli;
    requires java.desktop;
    requires org.apache.xmlgraphics.batik.svggen;
    requires xchart;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    // Guice is an automatic module, which cannot ask for what it needs.
    requires com.google.common;
    requires jakarta.inject;

    exports dev.orthant.app.guice;
    exports dev.orthant.app.table;

    opens dev.orthant.app.guice to
            com.google.guice;
    opens dev.orthant.app.cli to
            info.picocli;
    opens dev.orthant.app.wiring to
            com.google.guice;
}
