package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugin jars from source, against the jars that this build packaged. */
record Workshop(Path bench) {
    static final Path LIB = Path.of("target", "lib").toAbsolutePath();

    private static final String SERVICES = "META-INF/services/dev.orthant.api.plugin.SetProvider";

    /** Returns a provider of a set whose only point is the value of an expression. */
    static String pointSet(String packageName, String name, String value) {
        return """
                package %s;
                import dev.orthant.api.plugin.*;
                public class Made implements SetProvider {
                    public Declaration declaration() { return Declaration.builder("%s", "A test's set").build(); }
                    public dev.orthant.api.set.ConvexSet create(Options options) {
                        double value = %s;
                        return (y, out) -> out.fill(value);
                    }
                }""".formatted(packageName, name, value);
    }

    Path plain(Path jar, String packageName, String source, Path... libraries) throws IOException {
        return build(jar, Map.of("Made.java", source, SERVICES, packageName + ".Made"), libraries);
    }

    /** Declares its provider in module-info alone, and exports nothing. */
    Path modular(Path jar, String packageName, String requires, String source, Path... libraries) throws IOException {
        String info =
                "module %1$s { requires dev.orthant.api; %2$s provides dev.orthant.api.plugin.SetProvider with %1$s.Made; }";
        return build(
                jar, Map.of("Made.java", source, "module-info.java", info.formatted(packageName, requires)), libraries);
    }

    /** Returns a plain jar in which {@code numbers.Constant.get()} gives a value. */
    Path library(Path jar, int value) throws IOException {
        return build(
                jar,
                Map.of(
                        "Constant.java",
                        "package numbers; public class Constant { public static int get() { return " + value
                                + "; } }"));
    }

    Path build(Path jar, Map<String, String> files, Path... libraries) throws IOException {
        Path sources = Files.createTempDirectory(bench, "sources");
        Path classes = Files.createTempDirectory(bench, "classes");
        List<String> paths = new ArrayList<>();
        Stream.of(libraries).forEach(library -> paths.add(library.toString()));
        try (Stream<Path> jars = Files.list(LIB)) {
            jars.forEach(installed -> paths.add(installed.toString()));
        }
        List<String> javac =
                new ArrayList<>(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", classes.toString()));
        javac.addAll(
                List.of(files.containsKey("module-info.java") ? "-p" : "-cp", String.join(File.pathSeparator, paths)));
        List<String> pack = new ArrayList<>(
                List.of("--create", "--file", bench.resolve("made.jar").toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            boolean isSource = file.getKey().endsWith(".java");
            Path path = (isSource ? sources : classes).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
            if (isSource) {
                javac.add(path.toString());
            } else if (file.getKey().endsWith("MANIFEST.MF")) {
                pack.addAll(List.of("--manifest", path.toString()));
            }
        }
        pack.addAll(List.of("-C", classes.toString(), "."));
        run("javac", javac);
        run("jar", pack);
        Files.createDirectories(jar.getParent());
        return Files.move(bench.resolve("made.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void run(String tool, List<String> arguments) {
        assertThat(ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
    }
}
