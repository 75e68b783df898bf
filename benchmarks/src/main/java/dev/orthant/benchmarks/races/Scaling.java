package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.benchmarks.harness.Command;
import dev.orthant.benchmarks.harness.Figures;
import java.util.ArrayList;
import java.util.List;

/** Orthant against itself: on one thread, with ten times the data, and on narrower vectors or none. All times are warm. */
public final class Scaling {
    private static final int ROUNDS = 3;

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
        Races.LARGE.forEach(name -> row(Races.named(name, 1), Races.named(name, 10)));
    }

    private static void row(Race race, Race larger) {
        Lap.setUp(race);
        larger.generate();
        int threads = Parallel.threads();
        List<Lap> usual = new ArrayList<>();
        List<Lap> single = new ArrayList<>();
        List<Lap> narrow = new ArrayList<>();
        List<Lap> plain = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            usual.add(lap(race, threads, Command.VECTORS));
            single.add(lap(race, 1, Command.VECTORS));
            narrow.add(lap(race, threads, Command.VECTORS, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"));
            plain.add(lap(race, threads));
        }
        Lap base = Lap.median(usual);
        // Only the time of a step is wanted, so this run may end at the time limit.
        Lap large = Lap.inJava(
                larger, larger.entrants().get(0), List.of(Command.VECTORS, "-XX:MaxRAMPercentage=70"), threads);
        Figures.row(
                "`" + race.name + "`",
                base.warm(),
                Figures.ratio(Lap.median(single).warm() / base.warm()),
                Figures.ratio(large.warm() / (double) large.steps() / (base.warm() / (double) base.steps()))
                        + (large.arrives(larger) ? "" : ", unfinished"),
                Figures.ratio(large.megabytes() / base.megabytes()),
                Figures.ratio(Lap.median(narrow).warm() / base.warm()),
                Figures.ratio(Lap.median(plain).warm() / base.warm()));
    }

    private static Lap lap(Race race, int threads, String... flags) {
        Lap lap = Lap.inJava(race, race.entrants().get(0), List.of(flags), threads);
        Race.require(
                lap.arrives(race),
                "to " + race.name + " has an error of " + lap.quality().error());
        return lap;
    }
}
