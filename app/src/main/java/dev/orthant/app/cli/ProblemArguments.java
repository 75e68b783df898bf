package dev.orthant.app.cli;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.plugin.Registry;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.yaml.Amendment;
import dev.orthant.app.yaml.Node;
import dev.orthant.app.yaml.Place;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a problem file. */
final class ProblemArguments {
    @Parameters(paramLabel = "FILE", description = "The problem file, in YAML or JSON; - for standard input.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--solver", paramLabel = "NAME", description = "Replace the file's solver and all its options.")
    @Nullable
    String solver;

    @Option(
            names = "--set",
            paramLabel = "KEY.PATH=VALUE",
            description = "Act as if the file said so. The value is YAML; list positions count from 0. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads; by default one a core.")
    int threads = Parallel.threads();

    /** Reads the file and works on it, within the limit on threads. Bad input is blamed on its place in the file. */
    <T> T withFile(Registry registry, InputStream stdin, Function<ProblemFile, T> work) {
        if (threads < 1) {
            throw new InvalidInputException("--threads must be at least 1, not " + threads);
        }
        ProblemFile problemFile = read(registry, stdin);
        try {
            return Parallel.withThreads(threads, () -> work.apply(problemFile));
        } catch (InvalidInputException e) {
            throw problemFile.blame(e);
        }
    }

    /** Returns the file that the problem comes from. */
    Path source() {
        return isPiped() ? Path.of("/dev/stdin") : file;
    }

    private boolean isPiped() {
        return file.toString().equals("-");
    }

    private ProblemFile read(Registry registry, InputStream stdin) {
        boolean piped = isPiped();
        Place place = Place.of(piped ? "standard input" : file.toString());
        Node document = ProblemFile.read(() -> piped ? stdin : Files.newInputStream(file), file, place);
        List<Amendment> amendments = new ArrayList<>();
        if (solver != null) {
            amendments.add(Amendment.solver(solver, place));
        }
        for (String assignment : assignments) {
            amendments.add(Amendment.set(assignment, place));
        }
        return ProblemFile.of(document, amendments, folder(), registry);
    }

    /** A pipe such as /dev/stdin has no neighbours, so its file names count from the working folder. */
    private Path folder() {
        Path parent = file.getParent();
        boolean isStream = !Files.isRegularFile(file) || file.startsWith("/dev/stdin") || file.startsWith("/dev/fd");
        return parent == null || isStream ? Path.of("") : parent;
    }
}
