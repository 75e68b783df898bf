package dev.orthant.app.cli;

import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.app.config.DataFiles;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.config.SolverChoice;
import dev.orthant.app.output.ProgressLine;
import dev.orthant.app.output.ResultReport;
import dev.orthant.app.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            description = {
                "Save the solution; it can be given back as start.",
                "The name ends in .csv, .tsv, .npy, .mtx, .png or .json."
            })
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
        Destinations destinations = new Destinations(output, history);
        destinations.protect(List.of(new DataFiles.Use(arguments.source(), "the problem file")));
        Registry registry = plugins.get();
        ResultReport report = arguments.withFile(registry, streams.in(), file -> solve(registry, file, destinations));
        try {
            destinations.save(report.result(), streams::complain);
        } finally {
            // A full disk should not cost the user the answer.
            streams.print(report, arguments.json);
        }
        return report.result().status().isSuccess() ? Exit.SUCCESS : Exit.UNSOLVED;
    }

    private ResultReport solve(Registry registry, ProblemFile file, Destinations destinations) {
        try (ProgressLine progress = new ProgressLine(streams.err())) {
            List<Observer> observers = new ArrayList<>(destinations.observers());
            if (streams.terminal() && !quiet) {
                observers.add(progress);
            }
            Wiring wiring = new Wiring(registry, file, observers);
            Run run = wiring.get(Run.class);
            destinations.protect(wiring.get(DataFiles.class).uses());
            Result result = cancellation.finish(run);
            return new ResultReport(
                    file.typeName(), wiring.get(SolverChoice.class).plugin().settings(), result);
        }
    }
}
