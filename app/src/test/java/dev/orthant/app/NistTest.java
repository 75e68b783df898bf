package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NIST's reference problems for nonlinear regression, whose files hold two starts and the certified values. */
@EnabledIfEnvironmentVariable(named = "ORTHANT_DATA", matches = ".+")
class NistTest extends Desk {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Misra1a  | b1*(1 - exp(-b2*t))
            MGH09    | b1*(t.^2 + t*b2)./(t.^2 + t*b3 + b4)
            MGH10    | b1*exp(b2./(t + b3))
            Thurber  | (b1 + b2*t + b3*t.^2 + b4*t.^3)./(1 + b5*t + b6*t.^2 + b7*t.^3)
            BoxBOD   | b1*(1 - exp(-b2*t))
            Rat43    | b1./(1 + exp(b2 - b3*t)).^(1/b4)
            Eckerle4 | b1/b2*exp(-0.5*((t - b3)/b2).^2)
            Bennett5 | b1*(b2 + t).^(-1/b3)
            Lanczos1 | b1*exp(-b2*t) + b3*exp(-b4*t) + b5*exp(-b6*t)
            """)
    void reachesSevenCertifiedDigitsFromBothStarts(String name, String model) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(System.getenv("ORTHANT_DATA"), "nist", name + ".dat"));
        List<String[]> parameters = words(lines.stream().filter(line -> line.matches("\\s*b\\d =.*")));
        List<String[]> data = words(lines.stream().skip(60).filter(line -> !line.isBlank()));
        for (int start = 2; start <= 3; start++) {
            Outcome fit = solve("problem: least-squares\ndata: {y: " + column(data, 0) + ", t: " + column(data, 1)
                            + "}\nresiduals: " + model.replaceAll("b(\\d)", "x($1)") + " - y\nstart: "
                            + column(parameters, start))
                    .succeeded();

            for (int k = 0; k < parameters.size(); k++) {
                assertThat(fit.number("x." + k) / Double.parseDouble(parameters.get(k)[4]))
                        .isCloseTo(1, within(1e-7));
                // Lanczos1's residuals are rounding, and so are its errors.
                assertThat(fit.number("details.standard-errors." + k)
                                / Double.parseDouble(parameters.get(k)[5]))
                        .isCloseTo(1, within(name.equals("Lanczos1") ? 1e-2 : 1e-6));
            }
        }
    }

    private static List<String[]> words(Stream<String> lines) {
        return lines.map(line -> line.strip().split("\\s+", -1)).toList();
    }

    private static List<String> column(List<String[]> rows, int index) {
        return rows.stream().map(row -> row[index]).toList();
    }
}
