package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.benchmarks.harness.Figures;
import dev.orthant.benchmarks.harness.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** One Java contestant in a process of its own. It prints what a {@link Lap} holds, as a Python peer does. */
public final class Lane {
    private static final double WARMING_SECONDS = 2.5;
    private static final double TOO_LONG_TO_REPEAT = 10;

    private Lane() {}

    /** Takes the race, its scale, the entrant's number, the threads, and whether to repeat the run. */
    public static void main(String[] arguments) {
        // As the command line does before it reads large files.
        Linalg.warmUp();
        Race race = Races.named(arguments[0], Integer.parseInt(arguments[1]));
        Supplier<Race.Answer> work = race.prepare(race.entrants().get(Integer.parseInt(arguments[2])));
        System.out.println(Parallel.withThreads(
                Integer.parseInt(arguments[3]), () -> time(race, work, Boolean.parseBoolean(arguments[4]))));
    }

    private static String time(Race race, Supplier<Race.Answer> work, boolean repeats) {
        long began = System.nanoTime();
        Race.Answer answer = work.get();
        double first = (System.nanoTime() - began) * 1e-9;
        double megabytes = Machine.peakMegabytes();
        List<Double> times = new ArrayList<>(List.of(first));
        while (repeats
                && first < TOO_LONG_TO_REPEAT
                && (times.size() < 2 || (System.nanoTime() - began) * 1e-9 < first + WARMING_SECONDS)) {
            times.add(secondsOf(work));
        }
        race.folder.save("solution", answer.x());
        return first + " " + Figures.median(times.subList(times.size() / 2, times.size())) + " " + answer.steps() + " "
                + megabytes;
    }

    private static double secondsOf(Supplier<Race.Answer> work) {
        long began = System.nanoTime();
        Objects.requireNonNull(work.get());
        return (System.nanoTime() - began) * 1e-9;
    }
}
