package dev.orthant.models.game;

import org.ejml.data.DMatrixRMaj;

/** How the {@link Payoffs#earnings} change with the mixed strategies. It serves one thread. */
final class Sensitivity {
    private final Payoffs game;
    private final int[] positions;
    private final double[] before;

    Sensitivity(Payoffs game) {
        this.game = game;
        positions = new int[game.players()];
        before = new double[game.players()];
    }

    /** Writes the derivatives of the earnings, with a row for each of them and a column for each probability. */
    void jacobian(double[] x, DMatrixRMaj out) {
        out.zero();
        int players = game.players();
        System.arraycopy(game.offsets, 0, positions, 0, players);
        for (int profile = 0; profile < game.profiles(); profile++) {
            for (int player = 0; player < players; player++) {
                addRow(player, game.values[player][profile], x, out);
            }
            for (int player = 0; player < players && ++positions[player] == game.offsets[player + 1]; player++) {
                positions[player] = game.offsets[player];
            }
        }
    }

    /** Products before and after each factor leave it out without dividing by it, as it may be 0. */
    private void addRow(int player, double payoff, double[] x, DMatrixRMaj out) {
        double product = payoff;
        for (int other = 0; other < positions.length; other++) {
            before[other] = product;
            product *= other == player ? 1 : x[positions[other]];
        }
        double after = 1;
        for (int other = positions.length - 1; other >= 0; other--) {
            if (other != player) {
                out.data[positions[player] * out.numCols + positions[other]] += before[other] * after;
                after *= x[positions[other]];
            }
        }
    }
}
