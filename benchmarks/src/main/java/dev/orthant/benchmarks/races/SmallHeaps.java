package dev.orthant.benchmarks.races;

import dev.orthant.benchmarks.harness.Command;
import dev.orthant.benchmarks.harness.Figures;
import dev.orthant.benchmarks.harness.Folder;
import java.nio.file.Path;
import java.util.Map;

/** Large forms of three races, as whole processes of the launcher that read their files, in heaps of a stated size. */
public final class SmallHeaps {
    private SmallHeaps() {}

    public static void run() {
        Figures.header("Problem", "Heap", "Whole process, seconds", "Error");
        GridEigenpairs grid = new GridEigenpairs(25);
        solve("`grid` with a million rows", grid, grid.asFiles());
        LowRankFit fit = new LowRankFit(10);
        solve("`completion` of 50,000×50,000 from 5 million entries", fit, fit.asFiles());
        Path file = Folder.SHARED.write("scan.yaml", "problem: tomography\nphantom: 256\nangles: 180\n");
        Command run = Command.orthant(Map.of("ORTHANT_OPTS", "-Xmx128m"), "solve", file, "--json");
        Figures.row("`scan`, with the pixels' rms error", "128 MB", run.seconds(), run.field("rms-error"));
    }

    private static void solve(String title, Race race, Path file) {
        Command run = Command.orthant(
                Map.of("ORTHANT_OPTS", "-Xmx2g"), "solve", file, "--output", race.folder.place("solution.npy"));
        Figures.row(
                title,
                "2 GB",
                run.seconds(),
                race.measure(race.folder.load("solution")).error());
    }
}
