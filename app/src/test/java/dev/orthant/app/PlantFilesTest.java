package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants in problem files. */
class PlantFilesTest extends Desk {
    private static final String HEAD = "problem: extremum-seeking\ncost: (y - 2)^2\nplant:\n";

    @Test
    void plantTimeIsTheLastColumnOfTheHistory() throws IOException {
        solve(HEAD + "  dynamics: u - x - x^3\n", "--history", path("h.csv")).succeeded();
        List<String> rows = Files.readAllLines(folder.resolve("h.csv"));
        assertThat(rows.get(0)).endsWith(",step,plant-time");
        assertThat(rows.stream()
                        .skip(1)
                        .map(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(time -> time > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: -1           | C: [[1, 2]]        | :5: | C is 1x2
            A: -1           | state: [1, 2]      | :5: | state is 2x1
            A: -1           | output: x          | :5: | linear plant has no output
            dynamics: u - x | output: z          | :5: | unknown name 'z'
            state: [0, 0]   | dynamics: u(1)-x(1) | :5: | 1 rates
            lower: 1        | period: 1          | :3: | A is missing
            A: 0.1          | state: 1           | :3: | unstable
            """)
    void aFaultIsBlamedOnItsLine(String first, String second, String line, String cause) {
        assertThat(solve(HEAD + "  " + first + "\n  " + second + "\n").refusal())
                .contains(line, cause);
    }
}
