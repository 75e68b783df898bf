package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.benchmarks.harness.Command;
import dev.orthant.benchmarks.harness.Figures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one process of a contestant did.
 *
 * @param first the seconds of its first run
 * @param warm the median of the later half of its runs
 * @param megabytes its peak memory after the first run
 */
record Lap(double first, double warm, long steps, double megabytes, Race.Quality quality) {
    /** Runs a contestant and measures its answer, unless it is not installed. */
    static Optional<Lap> of(Race race, Entrant entrant) {
        if (entrant.library().isJava) {
            return Optional.of(inJava(race, entrant, List.of(Command.VECTORS), Parallel.threads()));
        }
        return Command.peer("races", race.name, entrant.method(), race.folder.path(), race.tolerance)
                .map(run -> measured(race, run));
    }

    static Lap inJava(Race race, Entrant entrant, List<String> flags, int threads) {
        List<String> all = new ArrayList<>(flags);
        all.add("-XX:SharedArchiveFile=" + archive(race));
        return measured(
                race,
                Command.java(
                        all, Lane.class, race.name, race.scale, race.entrants().indexOf(entrant), threads, true));
    }

    /** Writes a race's data. An untimed run then archives its classes, as the launcher does with those of the examples. */
    static void setUp(Race race) {
        race.generate();
        Command.java(
                List.of(Command.VECTORS, "-XX:ArchiveClassesAtExit=" + archive(race)),
                Lane.class,
                race.name,
                race.scale,
                0,
                Parallel.threads(),
                false);
    }

    /** Returns the median of each time. */
    static Lap median(List<Lap> laps) {
        Lap worst = Collections.max(laps, Comparator.comparingDouble(lap -> lap.quality.error()));
        return new Lap(
                median(laps, Lap::first),
                median(laps, Lap::warm),
                worst.steps,
                median(laps, Lap::megabytes),
                worst.quality);
    }

    /** The order of summation alone moves an error a little. */
    boolean arrives(Race race) {
        return quality.error() <= 1.001 * race.tolerance;
    }

    private static double median(List<Lap> laps, Function<Lap, Double> figure) {
        return Figures.median(laps.stream().map(figure).toList());
    }

    private static Lap measured(Race race, Command run) {
        return new Lap(
                run.number(0),
                run.number(1),
                (long) run.number(2),
                run.number(3),
                race.measure(race.folder.load("solution")));
    }

    private static Path archive(Race race) {
        return race.folder.place("classes.jsa");
    }
}
