package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of Hoàng Ngọc Thế's thesis, against figures recomputed with NumPy. */
class PublishedFiguresTest extends Desk {
    private static final Path MEAN = EXAMPLES.resolve("sphere-mean.yaml");
    private static final Path RAYLEIGH = EXAMPLES.resolve("rayleigh-quotient.yaml");

    @Test
    void theHubIsHongKongAirportItself() {
        Outcome hub = solve(EXAMPLES.resolve("airport-hub.yaml")).succeeded();

        assertThat(hub.numbers("x")).containsExactly(new double[] {22.308889, 113.914444}, within(1e-10));
        assertThat(hub.number("value")).isCloseTo(2.8897484597, within(1e-10));
        assertThat(hub.get("details.nearest")).isEqualTo("Hong Kong");
        assertThat(hub.get("details.ranking.1.name")).isEqualTo("Guangzhou Baiyun");
        assertThat(hub.number("details.ranking.1.total-km") / 6371.0088).isCloseTo(2.8937025412, within(1e-10));
    }

    @Test
    void theChordalMean() {
        Outcome mean = solve(MEAN).succeeded();

        assertThat(mean.numbers("x"))
                .containsExactly(new double[] {0.2758309149, 0.6796754028, 0.6796754028}, within(1e-8));
        assertThat(mean.number("value")).isCloseTo(1.3967981582, within(1e-10));
    }

    @Test
    void theGeodesicMean() {
        Outcome mean = solve(MEAN, "--set", "distance=geodesic").succeeded();

        assertThat(mean.numbers("x"))
                .containsExactly(new double[] {0.2646026383, 0.6819037483, 0.6819037483}, within(1e-8));
        assertThat(mean.number("value")).isCloseTo(1.4723015813, within(1e-10));
    }

    @Test
    void newtonGoesToTheNearbySaddleAndSaysSo() throws IOException {
        Outcome saddle = solve(RAYLEIGH, "--solver", "newton", "--history", path("h.csv"))
                .succeeded();
        double[] values = Files.readAllLines(folder.resolve("h.csv")).stream()
                .skip(1)
                .limit(5)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3]))
                .toArray();
        double sign = Math.signum(saddle.number("x.1"));

        assertThat(values)
                .containsExactly(
                        new double[] {4, 0.3501070374, 0.2665845348, 0.2716452981, 0.2716468761}, within(1e-10));
        assertThat(saddle.numbers("x"))
                .containsExactly(
                        new double[] {-0.6317366 * sign, 0.6742254 * sign, 0.1644162 * sign, -0.3453930 * sign},
                        within(1e-7));
        assertThat((String) saddle.get("notes.0")).contains("not optimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steepest-descent",
                "accelerated-descent",
                "damped-newton",
                "conjugate-gradient",
                "lbfgs",
                "trust-region",
                "lobpcg"
            })
    void descentEndsAtTheSmallestEigenvalue(String solver) {
        Outcome lowest = solve(RAYLEIGH, "--solver", solver).succeeded();

        assertThat(lowest.get("solver")).isEqualTo(solver);
        assertThat(lowest.number("value")).isCloseTo(-1.1131943537, within(1e-10));
    }
}
