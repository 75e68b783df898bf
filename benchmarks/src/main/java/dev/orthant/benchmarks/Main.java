package dev.orthant.benchmarks;

import dev.orthant.api.Spelling;
import dev.orthant.benchmarks.harness.Machine;
import dev.orthant.benchmarks.kernels.KernelRace;
import dev.orthant.benchmarks.kernels.SimplexRace;
import dev.orthant.benchmarks.limits.StartUp;
import dev.orthant.benchmarks.limits.TrafficRuns;
import dev.orthant.benchmarks.limits.Tridiagonal;
import dev.orthant.benchmarks.races.FormulaRace;
import dev.orthant.benchmarks.races.Scaling;
import dev.orthant.benchmarks.races.SmallHeaps;
import dev.orthant.benchmarks.races.Suite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the benchmarks named, or all of them, and prints Markdown tables. The name {@code races} stands for all races. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Suite suite = new Suite();
        Map<String, Runnable> all = new LinkedHashMap<>();
        Suite.names().forEach(name -> all.put(name, () -> suite.run(name)));
        all.put("kernels", KernelRace::run);
        all.put("simplex", SimplexRace::run);
        all.put("formula", FormulaRace::run);
        all.put("scaling", Scaling::run);
        all.put("heaps", SmallHeaps::run);
        all.put("tridiagonal", Tridiagonal::run);
        all.put("traffic", TrafficRuns::run);
        all.put("start-up", StartUp::run);
        List<String> names = arguments.length == 0
                ? List.copyOf(all.keySet())
                : Stream.of(arguments)
                        .flatMap(name -> name.equals("races") ? Suite.names().stream() : Stream.of(name))
                        .toList();
        for (String name : names) {
            if (!all.containsKey(name)) {
                System.err.println("no benchmark '" + name + "'; " + Spelling.advice(name, all.keySet()));
                System.exit(2);
            }
        }
        System.out.println(Machine.description());
        for (String name : names) {
            System.out.println("\n## " + name + "\n");
            Objects.requireNonNull(all.get(name)).run();
        }
        suite.summarize();
    }
}
