package dev.orthant.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that ran and succeeded, with what it printed and how long it lived. */
record Command(String output, double seconds) {
    static Command orthant(Map<String, String> environment, Object... arguments) {
        ProcessBuilder builder = builder(List.of("./orthant"), arguments);
        builder.environment().putAll(environment);
        return run(builder);
    }

    static Command peer(Object... arguments) {
        return script("peers.py", arguments);
    }

    /** Runs a Python file of the benchmarks' folder. */
    static Command script(String name, Object... arguments) {
        ProcessBuilder builder = builder(List.of("python3", "benchmarks/" + name), arguments);
        // These would keep OpenBLAS from the best kernels for the processor.
        builder.environment().remove("OPENBLAS_CORETYPE");
        builder.environment().remove("OPENBLAS_L2_SIZE");
        return run(builder);
    }

    /** Runs a class of the benchmarks in a fresh JVM with a heap of this size, such as {@code 1g}. */
    static Command java(String heap, Class<?> main, Object... arguments) {
        String program = System.getProperty("java.home") + "/bin/java";
        return run(builder(
                List.of(
                        program,
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-XX:+UseTransparentHugePages",
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName()),
                arguments));
    }

    /** Returns a number from Orthant's JSON. */
    double field(String name) {
        Matcher field = Pattern.compile('"' + name + "\"\\s*:\\s*([-+.\\deE]+)").matcher(output);
        if (!field.find()) {
            throw new IllegalStateException("the result has no " + name);
        }
        return Double.parseDouble(field.group(1));
    }

    /** Returns one of the numbers that a peer printed. */
    double number(int position) {
        return Double.parseDouble(output.strip().split(" ", -1)[position]);
    }

    private static ProcessBuilder builder(List<String> program, Object... arguments) {
        return new ProcessBuilder(
                Stream.concat(program.stream(), Arrays.stream(arguments).map(Object::toString))
                        .toList());
    }

    private static Command run(ProcessBuilder builder) {
        try {
            long began = System.nanoTime();
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " ended with " + process.exitValue());
            }
            return new Command(output, (System.nanoTime() - began) * 1e-9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
