package dev.orthant.models.game;

import java.util.random.RandomGenerator;

/** A tableau in floating point. */
final class RoundedTableau extends Tableau {
    private static final double LEAST_PIVOT = 1e-10;
    private static final double TIE = 1e-12;

    private final Payoffs unit;
    private final int player;
    private final double[][] entries;

    /** Takes payoffs on [0, 1]. */
    RoundedTableau(Payoffs unit, int player) {
        super(unit, player);
        this.unit = unit;
        this.player = player;
        entries = new double[rows][columns + 2];
    }

    @Override
    void fill(RandomGenerator random) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                entries[row][column] = 1 + payoff(unit, player, row, column);
            }
            entries[row][columns] = 1;
            entries[row][columns + 1] = random.nextDouble(1, 2);
        }
    }

    @Override
    int blockingRow(int column) {
        double reach = Double.POSITIVE_INFINITY;
        for (double[] row : entries) {
            if (row[column] > LEAST_PIVOT) {
                reach = Math.min(reach, (Math.max(0, row[columns]) + TIE) / row[column]);
            }
        }
        int found = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows; k++) {
            double[] row = entries[k];
            if (row[column] > LEAST_PIVOT
                    && row[columns] <= reach * row[column]
                    && row[columns + 1] / row[column] < least) {
                least = row[columns + 1] / row[column];
                found = k;
            }
        }
        return found;
    }

    @Override
    void exchange(int row, int column) {
        double[] pivotRow = entries[row];
        double pivot = pivotRow[column];
        pivotRow[column] = 1;
        for (int k = 0; k < pivotRow.length; k++) {
            pivotRow[k] /= pivot;
        }
        for (int other = 0; other < rows; other++) {
            double factor = entries[other][column];
            if (other != row && factor != 0) {
                entries[other][column] = 0;
                subtract(factor, pivotRow, entries[other]);
            }
        }
    }

    private static void subtract(double factor, double[] source, double[] target) {
        for (int k = 0; k < target.length; k++) {
            target[k] -= factor * source[k];
        }
    }

    @Override
    double value(int row) {
        return entries[row][columns] > TIE ? entries[row][columns] : 0;
    }
}
