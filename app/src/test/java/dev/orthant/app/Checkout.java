package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The real launcher in a small checkout, whose stand-in for Maven hands over the jars that this build packaged. */
final class Checkout {
    private static final String MAVEN = """
            #!/bin/sh
            echo "sources:" $(find . -name '*.java' | sort) >>"$BUILD_LOG"
            echo "chatter on standard output"
            if grep -q broken app/src/main/App.java; then echo "App.java does not compile" >&2; exit 1; fi
            mkdir -p app/target && cp -R "$PACKAGED/lib" "$PACKAGED"/*.jar app/target
            """;

    private static final String COMMON = "distribution/src/bin/launch.sh";

    private final Path home;
    final Path root;

    /** A process whose streams go to files. */
    record Running(Process process, Path out, Path err) {
        Outcome outcome() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            } finally {
                process.destroyForcibly();
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    Checkout(Path home) throws IOException {
        this(home, "a checkout [1]");
    }

    Checkout(Path home, String name) throws IOException {
        this.home = home;
        this.root = home.resolve(name);
        write("pom.xml", "");
        write("examples/eigen.yaml", Desk.EIGEN);
        for (String module : List.of("app", "testkit", "benchmarks")) {
            write(module + "/pom.xml", "");
            write(module + "/src/main/App.java", "");
        }
        Files.copy(Path.of("..", "orthant"), launcher());
        write(COMMON, Files.readString(Path.of("..", COMMON)));
        Path maven =
                Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("mvn"), MAVEN);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
    }

    Path launcher() {
        return root.resolve("orthant");
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    /** Dates the change ahead of the last build even where the file system counts whole seconds. */
    void change(String name, String text) throws IOException {
        Files.setLastModifiedTime(write(name, text), FileTime.from(Instant.now().plusSeconds(2)));
    }

    List<String> builds() throws IOException {
        return Files.readAllLines(home.resolve("builds"));
    }

    Outcome run(String... arguments) throws IOException, InterruptedException {
        return start(launcher(), Map.of(), arguments).outcome();
    }

    /** Starts in the folder above the checkout, on the JDK that runs the tests. */
    Running start(Path script, Map<String, String> variables, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(home, "out", "");
        Path err = Files.createTempFile(home, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("BUILD_LOG", home.resolve("builds").toString());
        environment.put("PACKAGED", Path.of("target").toAbsolutePath().toString());
        environment.putAll(variables);
        return new Running(builder.start(), out, err);
    }
}
