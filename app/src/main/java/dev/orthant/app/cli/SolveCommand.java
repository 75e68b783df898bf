package dev.orthant.app.cli;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.config.SolverChoice;
import dev.orthant.app.output.HistoryFile;
import dev.orthant.app.output.ProgressLine;
import dev.orthant.app.output.ResultReport;
import dev.orthant.app.output.SolutionFile;
import dev.orthant.app.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve the problem in a file.")
final class SolveCommand implements Callable<Integer> {
    @Mixin
    ProblemArguments arguments = new ProblemArguments();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save the solution as .csv, .tsv, .npy, .mtx or .json; it can be given back as start.")
    @Nullable
    Path output;

    @Option(names = "--history", paramLabel = "FILE.csv", description = "Save a row for each step.")
    @Nullable
    Path history;

    @Option(names = "--quiet", description = "Show no progress line.")
    boolean quiet;

    private final Streams streams;
    private final Supplier<Registry> plugins;
    private final Cancellation cancellation;

    SolveCommand(Streams streams, Supplier<Registry> plugins, Cancellation cancellation) {
        this.streams = streams;
        this.plugins = plugins;
        this.cancellation = cancellation;
    }

    @Override
    public Integer call() {
        requireDistinctFiles();
        SolutionFile solutionFile = output == null ? null : new SolutionFile(output);
        HistoryFile historyFile = history == null ? null : new HistoryFile(history);
        Registry registry = plugins.get();
        ResultReport report = arguments.withFile(registry, streams.in(), file -> solve(registry, file, historyFile));
        try {
            if (solutionFile != null) {
                solutionFile.write(report.result());
            }
            if (historyFile != null) {
                historyFile.write();
            }
        } finally {
            // A full disk should not cost the user the answer.
            streams.print(report, arguments.json);
        }
        return report.result().status().isSuccess() ? Exit.SUCCESS : Exit.UNSOLVED;
    }

    private ResultReport solve(Registry registry, ProblemFile file, @Nullable HistoryFile historyFile) {
        try (ProgressLine progress = new ProgressLine(streams.err())) {
            List<Observer> observers = new ArrayList<>();
            if (streams.terminal() && !quiet) {
                observers.add(progress);
            }
            if (historyFile != null) {
                observers.add(historyFile.observer());
            }
            Wiring wiring = new Wiring(registry, file, observers);
            Result result = cancellation.finish(wiring.get(Run.class));
            return new ResultReport(
                    file.typeName(), wiring.get(SolverChoice.class).plugin().settings(), result);
        }
    }

    private void requireDistinctFiles() {
        Set<Path> seen = new HashSet<>();
        for (Path file : new @Nullable Path[] {arguments.file, output, history}) {
            if (file != null && !seen.add(file.toAbsolutePath().normalize())) {
                throw new InvalidInputException(
                        file + " is named twice; the problem, --output and --history each need a file of their own");
            }
        }
    }
}
