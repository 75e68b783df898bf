package dev.orthant.app.cli;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Spelling;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Comparison;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Trial;
import dev.orthant.app.config.DataFiles;
import dev.orthant.app.output.ComparisonReport;
import dev.orthant.app.output.ProgressLine;
import dev.orthant.app.table.TableFormat;
import dev.orthant.app.yaml.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run several solvers or settings on one problem, and print a table.")
final class CompareCommand implements Callable<Integer> {
    /** Among all that fit there are solvers that would take days. */
    private static final double PATIENCE = 20;

    private static final double LEAST_SECONDS = 3;

    @Mixin
    ProblemArguments arguments = new ProblemArguments();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Run this solver; by default all that fit. Repeatable.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY.PATH=V1,V2",
            description = "Try each value. Repeatable, for all combinations.")
    List<String> sweeps = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "Print text, json, csv, markdown or latex.")
    String format = "text";

    @Mixin
    ReportArguments report = new ReportArguments();

    @Option(names = "--quiet", description = "Show no progress line.")
    boolean quiet;

    private final Streams streams;
    private final Supplier<Registry> plugins;
    private final Cancellation cancellation;
    private final Function<Throwable, Failure> explain;

    CompareCommand(
            Streams streams,
            Supplier<Registry> plugins,
            Cancellation cancellation,
            Function<Throwable, Failure> explain) {
        this.streams = streams;
        this.plugins = plugins;
        this.cancellation = cancellation;
        this.explain = explain;
    }

    @Override
    public Integer call() {
        TableFormat chosen = chosenFormat();
        report.protect(List.of(new DataFiles.Use(arguments.source(), "the problem file")));
        report.check();
        Registry registry = plugins.get();
        return arguments.withDocument(registry, streams.in(), document -> {
            ComparisonReport runs = compare(registry, document);
            if (runs.trials().stream().allMatch(trial -> trial.failure().isPresent())) {
                streams.complain(runs.textOf(runs.trials().get(0)));
                return explain.apply(runs.trials().get(0).failure().orElseThrow())
                        .exit();
            }
            try {
                report.save(
                        arguments.source(),
                        document.amended(solvers.stream().findFirst().orElse(null), List.of()),
                        runs,
                        streams);
            } finally {
                streams.print(runs.as(chosen.name()));
            }
            List<Status> statuses = runs.trials().stream()
                    .flatMap(trial -> trial.result().stream())
                    .map(Result::status)
                    .toList();
            return statuses.stream().anyMatch(Status::isSuccess) && !statuses.contains(Status.CANCELLED)
                    ? Exit.SUCCESS
                    : Exit.UNSOLVED;
        });
    }

    private ComparisonReport compare(Registry registry, Document document) {
        try (ProgressLine progress = new ProgressLine(streams.err())) {
            List<Sweep> swept = sweeps.stream()
                    .map(sweep -> Sweep.of(sweep, document.place()))
                    .toList();
            Field field = new Field(
                    registry, document, solvers, swept, streams.terminal() && !quiet ? List.of(progress) : List.of());
            report.protect(field.inputs());
            Comparison.Builder builder = field.comparison();
            if (solvers.isEmpty() && swept.stream().noneMatch(Sweep::concernsSolver)) {
                builder.patience(PATIENCE, LEAST_SECONDS);
            }
            Comparison comparison = builder.build();
            List<Trial> trials = cancellation.finish(comparison::finish, comparison::cancel);
            return new ComparisonReport(
                    trials,
                    trial -> field.labelOf(
                            trial, failure -> explain.apply(failure).message()));
        }
    }

    private TableFormat chosenFormat() {
        List<String> names = Arrays.stream(TableFormat.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        String name = arguments.json ? "json" : format.toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no format '" + format + "'; " + Spelling.advice(format, names));
        }
        return TableFormat.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
