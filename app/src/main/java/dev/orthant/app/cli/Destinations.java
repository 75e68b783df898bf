package dev.orthant.app.cli;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.app.config.DataFiles;
import dev.orthant.app.output.HistoryFile;
import dev.orthant.app.output.SolutionFile;
import dev.orthant.formats.FormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code solve} writes. Law: none replaces an input, except that a solution may replace its start. */
final class Destinations {
    private final @Nullable SolutionFile solution;
    private final @Nullable HistoryFile history;
    private boolean replacesStart;

    /** Checks that the files can be written, so that no run is wasted. */
    Destinations(@Nullable Path solution, @Nullable Path history) {
        this.solution = solution == null ? null : new SolutionFile(solution);
        this.history = history == null ? null : new HistoryFile(history);
        if (solution != null && history != null && isSameFile(solution, history)) {
            throw new FormatException(history, "--output and --history each need a file of their own");
        }
    }

    List<DataFiles.Use> files() {
        return Stream.of(
                        Optional.ofNullable(solution).map(file -> new DataFiles.Use(file.path(), "--output")),
                        Optional.ofNullable(history).map(file -> new DataFiles.Use(file.path(), "--history")))
                .flatMap(Optional::stream)
                .toList();
    }

    static void requireUnused(String flag, Path file, List<DataFiles.Use> uses) {
        for (DataFiles.Use use : uses) {
            if (isSameFile(file, use.file())) {
                throw wouldReplace(flag, file, use);
            }
        }
    }

    void prepareFor(Problem problem) {
        if (solution != null) {
            solution.prepareFor(problem);
        }
    }

    List<Observer> observers() {
        return history == null ? List.of() : List.of(history.observer());
    }

    /** Refuses to go on if a file that the run has read would be lost. */
    void protect(List<DataFiles.Use> inputs) {
        for (DataFiles.Use input : inputs) {
            if (history != null && isSameFile(history.path(), input.file())) {
                throw wouldReplace("--history", history.path(), input);
            }
            if (solution != null && isSameFile(solution.path(), input.file())) {
                if (!input.key().equals("start")) {
                    throw wouldReplace("--output", solution.path(), input);
                }
                replacesStart = true;
            }
        }
    }

    void save(Result result, Consumer<String> warnings) {
        try {
            if (solution != null && replacesStart && result.status() == Status.DIVERGED) {
                warnings.accept(solution.path() + ": still holds the start, since the run diverged");
            } else if (solution != null) {
                solution.write(result);
            }
        } finally {
            if (history != null) {
                history.write();
            }
        }
    }

    private static FormatException wouldReplace(String flag, Path file, DataFiles.Use input) {
        return new FormatException(
                file, flag + " would overwrite an input of this run (" + input.key() + "); choose another name");
    }

    /** Sees through links, also for files that do not exist yet. Writing to a device or a pipe replaces nothing. */
    private static boolean isSameFile(Path first, Path second) {
        if (Files.exists(first) && !Files.isRegularFile(first)) {
            return false;
        }
        try {
            if (Files.exists(first)) {
                return Files.isSameFile(first, second);
            }
            return first.toFile().getCanonicalFile().equals(second.toFile().getCanonicalFile());
        } catch (IOException secondIsMissing) {
            return false;
        }
    }
}
