package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.benchmarks.harness.Figures;
import java.util.List;

/** Orthant against itself: on one thread, with ten times the data, and on narrower vectors or none. All times are warm. */
public final class Scaling {
    private Scaling() {}

    public static void run() {
        Figures.header(
                "Race",
                "Seconds",
                "Threads over one",
                "10× data: time a step",
                "10× data: memory",
                "Time on AVX2",
                "Time without vectors");
        for (String name : Races.LARGE) {
            Race race = Races.named(name, 1);
            Race larger = Races.named(name, 10);
            Lap.setUp(race);
            larger.generate();
            int threads = Parallel.threads();
            Lap usual = lap(race, threads);
            Lap large = lap(larger, threads, "-XX:MaxRAMPercentage=70");
            Figures.row(
                    "`" + name + "`",
                    usual.warm(),
                    Figures.ratio(lap(race, 1).warm() / usual.warm()),
                    Figures.ratio(large.warm() / (double) large.steps() / (usual.warm() / (double) usual.steps())),
                    Figures.ratio(large.megabytes() / usual.megabytes()),
                    Figures.ratio(lap(race, threads, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2")
                                    .warm()
                            / usual.warm()),
                    Figures.ratio(lap(race, threads, "--limit-modules=java.se,jdk.unsupported")
                                    .warm()
                            / usual.warm()));
        }
    }

    private static Lap lap(Race race, int threads, String... flags) {
        Lap lap = Lap.inJava(race, race.entrants().get(0), List.of(flags), threads);
        Race.require(
                lap.arrives(race),
                "to " + race.name + " has an error of " + lap.quality().error());
        return lap;
    }
}
