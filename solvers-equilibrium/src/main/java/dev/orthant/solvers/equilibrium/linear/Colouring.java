package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;

/** Groups the columns of a pattern so that no two of a colour share a row. One product then shows a whole group. */
final class Colouring {
    private static final int MOST_COLOURS = 200;

    private final int[] colours;
    private final int count;

    private Colouring(int[] colours, int count) {
        this.colours = colours;
        this.count = count;
    }

    /** Returns a greedy colouring, unless it needs too many colours. */
    static Optional<Colouring> of(SparseMatrix pattern) {
        SparseMatrix columns = pattern.transpose();
        int[] colours = new int[pattern.columns()];
        int[] barredFor = new int[MOST_COLOURS + 1];
        Arrays.fill(barredFor, -1);
        int count = 0;
        for (int j = 0; j < colours.length; j++) {
            for (int p = columns.rowStarts()[j]; p < columns.rowStarts()[j + 1]; p++) {
                int row = columns.columnIndices()[p];
                for (int q = pattern.rowStarts()[row]; pattern.columnIndices()[q] < j; q++) {
                    barredFor[colours[pattern.columnIndices()[q]]] = j;
                }
            }
            while (barredFor[colours[j]] == j) {
                colours[j]++;
            }
            count = Math.max(count, colours[j] + 1);
            if (count > MOST_COLOURS) {
                return Optional.empty();
            }
        }
        return Optional.of(new Colouring(colours, count));
    }

    int count() {
        return count;
    }

    int colourOf(int column) {
        return colours[column];
    }
}
