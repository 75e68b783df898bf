package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends Desk {
    private String report(String yaml, String... flags) throws IOException {
        solve(
                yaml,
                Stream.concat(Stream.of(flags), Stream.of("--report", path("r.html")))
                        .toArray(String[]::new));
        return Files.readString(folder.resolve("r.html"));
    }

    @Test
    void showsVerdictProblemSettingsAndEveryPlot() throws IOException {
        assertThat(report(ROSENBROCK + "reference: [1, 1]", "--solver=lbfgs"))
                .contains("lbfgs solved the problem", "100*(x(2) - x(1)^2)^2", "<dt>memory</dt>", "The path")
                .contains("Value by iteration", "Residual by time", "Step by iteration", "Error by time");
    }

    @Test
    void usersNamesStayText() throws IOException {
        write("places.csv", "name,lat,lon\n<script>alert(1)</script>,0,0\n\"a\u0001&b\",10,10\nc,0,20\n");

        assertThat(report("problem: hub\nplaces: places.csv"))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "\u0001");
    }

    @Test
    void aMillionStepsMakeASmallPage() throws IOException {
        assertThat(report(ROSENBROCK, "--solver=ipsm"))
                .contains("1000000 steps")
                .hasSizeLessThan(400_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem: minimize\ncost: x(1) + x(2)\nstart: [0, 0]",
                "problem: minimize\ncost: sum(x.^2)\nstart: [0, 0]",
                "problem: minimize\ncost: sum(x.*log(x))\nstart: [1e-3, 2]",
                "problem: minimize\ncost: sum((1e150*x - 1).^2)\nstart: [0, 3e-150]",
                "problem: minimize\ncost: sum((x - 1e12).^2)\nstart: [1e12, 1000000000001]",
                "problem: maximize\ncost: x(1)\nset: {type: box, lower: [0, 1], upper: [1, 1]}",
                "problem: projection\npoint: [1, 1]\nset: {type: polyhedron, matrix: [[1, 0], [1, 0]], lower: [1, -9], upper: [9, 0]}",
                "problem: tomography\nimage: [[0, 0], [0, 0]]\nangles: 3"
            })
    void oddRunsAreReportedToo(String yaml) {
        Outcome outcome = solve(yaml, "--report", path("r.html"));

        assertThat(outcome.err()).isEmpty();
        assertThat(folder.resolve("r.html")).content().endsWith("</html>\n").doesNotContain("NaN");
    }

    @Test
    void plotsAreSavedAsImages() throws Exception {
        solve(ROSENBROCK, "--plots", path("figures")).succeeded();

        assertThat(javax.imageio.ImageIO.read(folder.resolve("figures/path.png").toFile())
                        .getWidth())
                .isGreaterThan(1000);
        var svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figures/residual-by-time.svg").toFile());
        assertThat(svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", "path")
                        .getLength())
                .isGreaterThan(5);
    }

    @Test
    void noInputIsOverwritten() {
        Path problem = write("p.html", ROSENBROCK);

        assertThat(solve(problem, "--report", problem.toString()).refusal()).contains("would overwrite");
        assertThat(solve(problem, "--report", path("r.pdf")).refusal()).contains("must end in .html");
        assertThat(solve(problem, "--plots", problem.toString()).refusal()).contains("needs a folder");
        assertThat(problem).hasContent(ROSENBROCK);
    }
}
