package dev.orthant.app;

import static dev.orthant.app.Workshop.pointSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Third-party jars, sound and broken, in whole processes on the module path. */
@DisabledOnOs(OS.WINDOWS)
class PluginsIT {
    private static final String SERVICES = "META-INF/services/dev.orthant.api.plugin.SetProvider";
    private static final String FROM_LIBRARY = "numbers.Constant.get()";

    @TempDir
    static Path home;

    @TempDir
    Path plugins;

    private static Checkout checkout;
    private static Workshop workshop;
    private static String problem;

    @BeforeAll
    static void layOut() throws IOException {
        checkout = new Checkout(home);
        workshop = new Workshop(home);
        problem = checkout.write("p.yaml", "problem: projection\npoint: [-1]\nset: nonnegative\n")
                .toString();
    }

    @Test
    void plainAndModularJarsUseTheLibrariesBesideThem() throws Exception {
        Path library = workshop.library(plugins.resolve("lib/numbers-1.0.jar"), 7);
        workshop.plain(plugins.resolve("default 1 native.jar"), "a", pointSet("a", "plain", FROM_LIBRARY), library);
        workshop.modular(
                plugins.resolve("b.jar"),
                "b",
                "requires numbers;",
                pointSet("b", "modular", "2 * " + FROM_LIBRARY),
                library);
        try (Stream<Path> installed = Files.list(Workshop.LIB)) {
            for (Path jar : installed
                    .filter(file -> file.toString().matches(".*(ejml-core|orthant-api|orthant-sets).*"))
                    .toList()) {
                Files.copy(jar, plugins.resolve(jar.getFileName()));
            }
        }

        assertThat(project("plain").succeeded().numbers("x")).containsExactly(7);
        assertThat(project("modular").succeeded().numbers("x")).containsExactly(14);
        Outcome listed = checkout.start(
                        checkout.launcher(), Map.of("ORTHANT_PLUGINS", plugins + ":" + plugins), "list", "sets")
                .outcome();
        assertThat(listed.succeeded().out())
                .containsPattern("modular .*\\[b.jar]")
                .containsPattern("ball .*\\[sets]");
    }

    @Test
    void subfoldersKeepVersionsOfALibraryApart() throws Exception {
        for (int version = 1; version <= 2; version++) {
            Path folder = plugins.resolve("v" + version);
            Path library = workshop.library(folder.resolve("numbers.jar"), version);
            workshop.plain(folder.resolve("p.jar"), "a", pointSet("a", "at" + version, FROM_LIBRARY), library);
        }

        assertThat(project("at1").succeeded().numbers("x")).containsExactly(1);
        assertThat(project("at2").succeeded().numbers("x")).containsExactly(2);
    }

    @Test
    void eachBrokenJarIsNamedAndStopsNoOther() throws Exception {
        Path absent = workshop.library(home.resolve("numbers.jar"), 1);
        Files.writeString(plugins.resolve("cut.jar"), "PK");
        workshop.modular(
                plugins.resolve("needy.jar"), "n", "requires numbers;", pointSet("n", "needy", FROM_LIBRARY), absent);
        workshop.plain(plugins.resolve("misnamed.jar"), "m", pointSet("m", "Not A Name", "1"));
        workshop.build(plugins.resolve("hollow.jar"), Map.of("Made.java", "class Made {}", SERVICES, "h.Gone"));
        workshop.build(
                plugins.resolve("future.jar"),
                Map.of(
                        "Made.java",
                        pointSet("f", "future", "1"),
                        SERVICES,
                        "f.Made",
                        "META-INF/MANIFEST.MF",
                        "Orthant-Api: 99.1\n"));
        workshop.modular(plugins.resolve("sound.jar"), "s", "", pointSet("s", "sound", "3"));

        Outcome outcome = project("sound");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.numbers("x")).containsExactly(3);
        assertThat(outcome.err())
                .hasLineCount(5)
                .containsPattern("cut.jar .*not a readable jar")
                .containsPattern("needy.jar .*numbers not found")
                .containsPattern("misnamed.jar .*Not A Name")
                .containsPattern("hollow.jar .*h.Gone")
                .containsPattern("future.jar .*built for Orthant 99.1");
    }

    @Test
    void aNameClaimedTwiceStopsOnlyTheRunsThatUseIt() throws Exception {
        workshop.modular(plugins.resolve("mine-1.jar"), "a", "", pointSet("a", "mine", "1"));
        workshop.modular(plugins.resolve("mine-2.jar"), "a", "", pointSet("a", "mine", "2"));

        Outcome clash = project("mine");

        assertThat(clash.exit()).isEqualTo(3);
        assertThat(clash.err()).contains("orthant: the set 'mine' is provided twice: by mine-1.jar and by mine-2.jar");
        assertThat(project("nonnegative").exit()).isZero();
    }

    @Test
    void aFaultWhileRunningNamesTheJar() throws Exception {
        Path absent = workshop.library(home.resolve("numbers.jar"), 1);
        workshop.modular(plugins.resolve("throws.jar"), "t", "", pointSet("t", "throws", "Double.parseDouble(\"?\")"));
        workshop.plain(plugins.resolve("lonely.jar"), "l", pointSet("l", "lonely", FROM_LIBRARY), absent);

        Outcome thrown = project("throws");

        assertThat(thrown.exit()).isEqualTo(3);
        assertThat(thrown.err()).contains("a fault in throws.jar", "NumberFormatException");
        assertThat(project("lonely").err()).contains("a fault in lonely.jar", "numbers/Constant", "library missing");
    }

    @Test
    void aJarBesideAProblemFileIsNotLoaded() throws Exception {
        workshop.plain(plugins.resolve("plugins/a.jar"), "a", pointSet("a", "mine", "1"));
        Path file = Files.writeString(plugins.resolve("p.yaml"), "problem: projection\npoint: [1]\nset: mine\n");

        assertThat(checkout.run("solve", file.toString()).refusal()).contains("there is no set 'mine'");
        assertThat(checkout.run("solve", file.toString(), "--set", "plugins=plugins")
                        .refusal())
                .contains("no key 'plugins'");
        assertThat(checkout.run("list", "--plugins", "absent").refusal())
                .contains("there is no folder of plugins absent");
    }

    private Outcome project(String set) throws IOException, InterruptedException {
        return checkout.run("solve", problem, "--json", "--set", "set=" + set, "--plugins", plugins.toString());
    }
}
