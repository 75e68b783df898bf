package dev.orthant.app.cli;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.solver.Run;
import dev.orthant.app.config.GivenPoints;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.config.SolverChoice;
import dev.orthant.app.output.CheckReport;
import dev.orthant.app.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Validate a problem file and test its derivatives and assumptions, without solving.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    ProblemArguments arguments = new ProblemArguments();

    @Option(names = "--solver", paramLabel = "NAME", description = "Replace the file's solver and all its options.")
    @Nullable
    String solver;

    private final Streams streams;
    private final Supplier<Registry> plugins;

    CheckCommand(Streams streams, Supplier<Registry> plugins) {
        this.streams = streams;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        Registry registry = plugins.get();
        CheckReport report = arguments.withFile(registry, streams.in(), solver, file -> check(registry, file));
        streams.print(report, arguments.json);
        return report.passed() ? Exit.SUCCESS : Exit.UNSOLVED;
    }

    private static CheckReport check(Registry registry, ProblemFile file) {
        Wiring wiring = new Wiring(registry, file, List.of());
        // Opening the run takes no step, but refuses all that solve would refuse at the start.
        wiring.get(Run.class).progress();

        Problem problem = wiring.get(Problem.class);
        SolverChoice choice = wiring.get(SolverChoice.class);
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.passed("fit", choice.solver().name() + " can take this problem"));
        try {
            findings.addAll(examine(wiring, RunContext.of(file.seed())));
        } catch (EmptySetException empty) {
            findings.add(Finding.failed("set", String.valueOf(empty.getMessage())));
        }
        return new CheckReport(file.typeName(), problem.shape(), choice.plugin().declaration(), findings);
    }

    private static List<Finding> examine(Wiring wiring, RunContext context) {
        Problem problem = wiring.get(Problem.class);
        SolverChoice choice = wiring.get(SolverChoice.class);
        DMatrixRMaj start = wiring.get(GivenPoints.class)
                .start(problem.shape())
                .map(given -> problem.admit("start", given))
                .orElseGet(() -> problem.start(context));
        Examination examination = new Examination(problem, start, context);

        List<Finding> findings = new ArrayList<>(examination.under(choice.solver()));
        findings.addAll(examination.ofRetraction(choice.plugin().createNested(Kind.RETRACTION, Retraction.class)));
        return findings;
    }
}
