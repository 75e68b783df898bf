package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The README's examples do what it says, and the manual's links lead somewhere. */
class ManualTest extends Desk {
    private static final Path ROOT = Path.of("..");

    @Test
    void theProblemFileFindsTheLeastEigenvalue() throws IOException {
        assertThat(solve(block("yaml")).succeeded().number("value")).isCloseTo(3 - Math.sqrt(3), within(1e-12));
    }

    @Test
    void theJavaExampleCompilesAndFindsTheAntipode() throws IOException, ReflectiveOperationException {
        String imports = Stream.of(
                        "api.function", "api.linalg", "api.minimize", "api.solver", "manifolds", "solvers.riemannian")
                .map(name -> "import dev.orthant." + name + ".*;")
                .collect(Collectors.joining());
        Path source = write(
                "Example.java",
                imports + "import org.ejml.data.*; public class Example { public static Result run() {" + block("java")
                        + "return result; }}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Result result =
                    (Result) loader.loadClass("Example").getMethod("run").invoke(null);
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.x().data).containsExactly(new double[] {-1 / 3.0, -2 / 3.0, -2 / 3.0}, within(1e-8));
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> targets = new ArrayList<>();
        try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            pages.filter(file -> file.toString().endsWith(".md")), Stream.of(ROOT.resolve("README.md")))
                    .toList()) {
                Pattern.compile("]\\(([\\w./-]+\\.\\w+)[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
            }
        }
        assertThat(targets)
                .hasSizeGreaterThan(20)
                .allSatisfy(target -> assertThat(target).exists());
    }

    @Test
    void theCommandsOnComparingRun() throws IOException {
        assertThat(Files.readAllLines(ROOT.resolve("docs/comparing.md")))
                .filteredOn(line -> line.startsWith("./orthant "))
                .hasSizeGreaterThan(5)
                .allSatisfy(line -> {
                    String[] words = line.substring("./orthant ".length()).split(" ", -1);
                    words[1] = ROOT.resolve(words[1]).toString();
                    if (line.matches(".* --(plots|report) \\S+")) {
                        words[words.length - 1] = path(words[words.length - 1]);
                    }
                    run(words).succeeded();
                });
    }

    /** The example projects are compiled and run, so a page that quotes them shows working code. */
    @ParameterizedTest
    @CsvSource({"plugins.md, plugin", "embedding.md, embedding"})
    void theCodeOfATutorialIsThatOfItsProject(String page, String project) throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(EXAMPLES.resolve(project))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|yaml|xml)"))
                    .toList()) {
                sources.append(Files.readString(file));
            }
        }
        assertThat(Pattern.compile("(?s)```(?:java|yaml|xml)\n(.*?)```")
                        .matcher(Files.readString(ROOT.resolve("docs/" + page)))
                        .results())
                .hasSizeGreaterThan(1)
                .allSatisfy(block -> assertThat(sources).contains(block.group(1)));
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("README.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}
