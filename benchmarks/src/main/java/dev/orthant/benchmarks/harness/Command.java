package dev.orthant.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that ran and succeeded, with what it printed and how long it lived. */
public record Command(String output, double seconds) {
    /** The flag without which a JVM takes the plain kernels. */
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";

    /** The exit code of a peer whose library is not installed. */
    private static final int NOT_INSTALLED = 77;

    public static Command orthant(Map<String, String> environment, Object... arguments) {
        ProcessBuilder builder = builder(List.of("./orthant"), arguments);
        builder.environment().putAll(environment);
        return run(builder).orElseThrow();
    }

    /** Runs a file of the folder {@code peers}, unless Python or a library that it needs is not installed. */
    public static Optional<Command> peer(String file, Object... arguments) {
        ProcessBuilder builder = builder(List.of("python3", "-B", "benchmarks/peers/run.py", file), arguments);
        // These would keep OpenBLAS from the best kernels for the processor.
        builder.environment().remove("OPENBLAS_CORETYPE");
        builder.environment().remove("OPENBLAS_L2_SIZE");
        try {
            return run(builder);
        } catch (UncheckedIOException noPython) {
            return Optional.empty();
        }
    }

    /** Runs a class of the benchmarks in a fresh JVM, with the launcher's flags for memory, and these. */
    public static Command java(List<String> flags, Class<?> main, Object... arguments) {
        List<String> program = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xlog:disable",
                "-XX:-UsePerfData",
                "-XX:+UseSerialGC",
                "-XX:+UseTransparentHugePages",
                "-cp",
                System.getProperty("java.class.path")));
        program.addAll(flags);
        program.add(main.getName());
        return run(builder(program, arguments)).orElseThrow();
    }

    /** Returns a number from Orthant's JSON. */
    public double field(String name) {
        Matcher field = Pattern.compile('"' + name + "\"\\s*:\\s*([-+.\\deE]+)").matcher(output);
        if (!field.find()) {
            throw new IllegalStateException("the result has no " + name);
        }
        return Double.parseDouble(field.group(1));
    }

    /** Returns one of the numbers that a contestant printed. */
    public double number(int position) {
        return Double.parseDouble(output.strip().split(" ", -1)[position]);
    }

    private static ProcessBuilder builder(List<String> program, Object... arguments) {
        return new ProcessBuilder(
                Stream.concat(program.stream(), Arrays.stream(arguments).map(Object::toString))
                        .toList());
    }

    private static Optional<Command> run(ProcessBuilder builder) {
        try {
            Path errors = Folder.SHARED.place("errors.txt");
            long began = System.nanoTime();
            Process process = builder.redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.onExit().join().exitValue();
            if (code != 0 && code != NOT_INSTALLED) {
                throw new IllegalStateException(
                        builder.command() + " ended with " + code + ":\n" + Files.readString(errors));
            }
            return code == 0 ? Optional.of(new Command(output, (System.nanoTime() - began) * 1e-9)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
