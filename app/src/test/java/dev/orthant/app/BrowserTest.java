package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserTest extends Desk {
    @BeforeAll
    static void needsABrowser() {
        assumeTrue(Browser.find().isPresent(), "no Chromium is installed");
    }

    @ParameterizedTest
    @CsvSource({
        "compare rosenbrock.yaml --solver=lbfgs --solver=newton, 1100, 9",
        "solve airport-hub.yaml, 360, 7",
        "solve tomography.yaml, 1100, 8",
        "solve plant-ravine.yaml, 360, 11"
    })
    void drawsEveryChartWithoutAnErrorOrARequest(String command, int width, int figures) throws Exception {
        String[] arguments = (command + " --report").split(" ", -1);
        arguments[1] = EXAMPLES.resolve(arguments[1]).toString();
        arguments[arguments.length - 1] += "=" + path("r.html");
        run(arguments).succeeded();

        Browser.View view = Browser.open(folder.resolve("r.html"), width);

        assertThat(view.measures()).isEqualTo("figures=" + figures + " blank=0 requests=0 overflow=0");
        assertThat(view.console()).isEmpty();
    }

    @Test
    void aPageThatAsksForMoreIsNoticed() throws Exception {
        solve(ROSENBROCK, "--report", path("r.html")).succeeded();
        Path page = write(
                "r.html",
                Files.readString(folder.resolve("r.html"))
                        .replace("</main>", "<figure><img src=missing.png></figure></main>"));

        Browser.View view = Browser.open(page, 1100);

        assertThat(view.measures()).contains("blank=1");
        assertThat(view.console()).anyMatch(line -> line.contains("missing.png"));
    }
}
