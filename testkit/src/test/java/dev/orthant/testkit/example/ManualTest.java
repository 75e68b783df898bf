package dev.orthant.testkit.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    @ParameterizedTest
    @ValueSource(strings = {"Shell", "ShellProvider", "ShellTest"})
    void showsTheCodeThatIsTested(String name) throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/orthant/testkit/example", name + ".java"));
        String withoutImports =
                source.replaceAll("(?m)^(package|import) .*$", "").strip();
        assertThat(Files.readString(Path.of("../docs/testkit.md"))).containsIgnoringNewLines(withoutImports);
    }
}
