package dev.orthant.benchmarks.limits;

import dev.orthant.benchmarks.harness.Command;
import dev.orthant.benchmarks.harness.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a small problem costs as a whole process of the launcher. */
public final class StartUp {
    private static final int ROUNDS = 11;

    private StartUp() {}

    public static void run() {
        Figures.header("file", "seconds");
        for (String name : List.of("airport-hub", "rayleigh-quotient", "rosenbrock", "procrustes")) {
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                times.add(Command.orthant(Map.of(), "solve", "examples/" + name + ".yaml")
                        .seconds());
            }
            Figures.row(name + ".yaml", Figures.median(times));
        }
    }
}
