package dev.orthant.benchmarks.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Timing, and the rows of a table. */
public final class Figures {
    private Figures() {}

    public static double seconds(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) * 1e-9;
    }

    public static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }

    public static void header(String... titles) {
        row((Object[]) titles);
        System.out.println("|" + "---|".repeat(titles.length));
    }

    /** Prints a row, with three digits of each real number. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double real ? String.format(Locale.ROOT, "%.3g", real) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String ratio(double times) {
        return String.format(Locale.ROOT, times < 0.995 ? "%.2f×" : times < 9.95 ? "%.1f×" : "%.0f×", times);
    }
}
