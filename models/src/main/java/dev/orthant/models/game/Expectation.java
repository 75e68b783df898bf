package dev.orthant.models.game;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** What each pure strategy earns against the mixed strategies of the others. It serves one thread. */
final class Expectation {
    private final Payoffs game;
    private final double[] chances;
    private final int[] positions;
    private final double[] before;

    Expectation(Payoffs game) {
        this.game = game;
        chances = game.newChances();
        positions = new int[game.players()];
        before = new double[game.players()];
    }

    void earnings(double[] x, double[] out) {
        Arrays.fill(out, 0, game.strategies(), 0);
        for (int player = 0; player < game.players(); player++) {
            game.chances(player, x, chances);
            double[] values = game.values[player];
            int stride = game.stride(player);
            int offset = game.offsets[player];
            for (int situation = 0, count = game.situations(player); situation < count; situation++) {
                double chance = chances[situation];
                int first = game.profile(player, situation);
                for (int strategy = 0; chance != 0 && strategy < game.sizes[player]; strategy++) {
                    out[offset + strategy] += chance * values[first + strategy * stride];
                }
            }
        }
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
