package dev.orthant.benchmarks;

import dev.orthant.api.Spelling;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the benchmarks named, or all of them, and prints Markdown tables. */
public final class Main {
    private Main() {}

    public static void main(String[] names) {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("dense", () -> new EigenRace(Workload.dense()).run());
        all.put("grid", () -> new EigenRace(Workload.grid(200)).run());
        all.put("products", ProductRace::run);
        all.put("formula", FormulaRace::run);
        for (Contest contest : Contest.values()) {
            all.put(contest.label(), () -> ManifoldRace.run(contest));
        }
        all.put("completion", LargeCompletion::run);
        all.put("split", () -> new SplitRace(BoxToBox.sparse()).run());
        all.put("scan", () -> new SplitRace(BoxToBox.tomography()).run());
        all.put("reconstruction", SplitRace::reconstruction);
        all.put("simplex", SimplexRace::run);
        all.put("harker-pang", HarkerPangRace::run);
        all.put("tridiagonal", Tridiagonal::run);
        all.put("traffic", TrafficRuns::run);
        all.put("ravine", RavineRace::run);
        all.put("start-up", Processes::startUp);
        all.put("memory", Processes::memory);
        for (String name : names) {
            if (!all.containsKey(name)) {
                System.err.println("no benchmark '" + name + "'; " + Spelling.advice(name, all.keySet()));
                System.exit(2);
            }
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Parallel.threads() + " threads, " + Linalg.description());
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            System.out.println("\n## " + name + "\n");
            Objects.requireNonNull(all.get(name)).run();
        }
    }
}
