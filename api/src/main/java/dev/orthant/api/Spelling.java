package dev.orthant.api;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** The names of plugins and options, and the one that a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns the known name nearest to {@code typed}, if a slip of the fingers could explain the difference. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String plain = plain(typed);
        int least = Math.max(1, plain.length() / 3) + 1;
        String nearest = null;
        for (String name : known) {
            if (Math.abs(name.length() - plain.length()) < least) {
                int edits = edits(plain, plain(name));
                if (edits < least) {
                    least = edits;
                    nearest = name;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Returns the end of a message about an unknown name: a suggestion, or else the known names. */
    public static String advice(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> known.isEmpty() ? "there are none" : "known: " + String.join(", ", known));
    }

    /** Returns a class's name as plugins are named: {@code TrustRegion} gives {@code trust-region}. */
    public static String nameOf(Class<?> type) {
        String simple = type.getSimpleName();
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < simple.length(); i++) {
            if (i > 0 && Character.isUpperCase(simple.charAt(i))) {
                name.append('-');
            }
            name.append(Character.toLowerCase(simple.charAt(i)));
        }
        return simple.isEmpty() ? "anonymous" : name.toString();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
