package dev.orthant.benchmarks.harness;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What Linux tells of the machine and of this process. */
public final class Machine {
    private Machine() {}

    public static String description() {
        return property("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")) + ", " + Parallel.threads()
                + " threads, Java " + Runtime.version() + ", " + Linalg.description();
    }

    /** Returns the most memory that this process has held so far, or NaN where that is not known. */
    public static double peakMegabytes() {
        return property("/proc/self/status", "VmHWM")
                .map(kilobytes -> Double.parseDouble(kilobytes.replace("kB", "")) / 1024)
                .orElse(Double.NaN);
    }

    private static Optional<String> property(String file, String name) {
        try (Stream<String> lines = Files.lines(Path.of(file))) {
            return lines.filter(line -> line.startsWith(name))
                    .findFirst()
                    .map(line -> line.substring(line.indexOf(':') + 1).strip());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
