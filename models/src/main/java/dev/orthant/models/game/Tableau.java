package dev.orthant.models.game;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A vertex of one player's polytope {w ≥ 0 : Mw ≤ 1}, where M holds the other's payoffs, made positive. The variables are labelled
 * by positions among the mixed strategies: the player's own stand for the weights w, and the other's for the slacks.
 *
 * <p>Law: ties are broken as if the right side were 1 + εr for a random r and a vanishing ε, so a degenerate game does not cycle.
 */
abstract class Tableau {
    final int rows;

    /** The number of weights. The right side and its perturbation are two further columns. */
    final int columns;

    private final int ownOffset;
    private final int otherOffset;
    private final int[] basic;
    private final int[] nonbasic;

    Tableau(Payoffs game, int player) {
        rows = game.sizes[1 - player];
        columns = game.sizes[player];
        ownOffset = game.offsets[player];
        otherOffset = game.offsets[1 - player];
        basic = new int[rows];
        nonbasic = new int[columns];
    }

    /** Writes the entries of the vertex w = 0. */
    abstract void fill(RandomGenerator random);

    /** Returns the row that first blocks a column's variable, or -1 if rounding has left none. */
    abstract int blockingRow(int column);

    abstract void exchange(int row, int column);

    /** Returns the value of a row's variable, up to a factor common to all the weights. */
    abstract double value(int row);

    final void reset(RandomGenerator random) {
        Arrays.setAll(basic, row -> otherOffset + row);
        Arrays.setAll(nonbasic, column -> ownOffset + column);
        fill(random);
    }

    /** Raises the variable with a label from 0, and returns the label of that which falls to 0, or -1 after a failure. */
    final int pivot(int label) {
        int column = 0;
        while (nonbasic[column] != label) {
            column++;
        }
        int row = blockingRow(column);
        if (row < 0) {
            return -1;
        }
        exchange(row, column);
        nonbasic[column] = basic[row];
        basic[row] = label;
        return nonbasic[column];
    }

    final boolean isWeight(int row) {
        return basic[row] >= ownOffset && basic[row] < ownOffset + columns;
    }

    final void writeWeights(double[] out) {
        Arrays.fill(out, ownOffset, ownOffset + columns, 0);
        for (int row = 0; row < rows; row++) {
            if (isWeight(row)) {
                out[basic[row]] = value(row);
            }
        }
    }

    /** Returns the other's payoff for a row's strategy against a column's. */
    static double payoff(Payoffs game, int player, int row, int column) {
        return game.values[1 - player][row * game.stride(1 - player) + column * game.stride(player)];
    }
}
