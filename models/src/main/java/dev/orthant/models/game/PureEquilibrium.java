package dev.orthant.models.game;

import java.util.Arrays;
import java.util.BitSet;

/** The search for an equilibrium without mixing, which costs one look at every payoff. */
final class PureEquilibrium {
    private PureEquilibrium() {}

    /** Writes the first such equilibrium as mixed strategies, and tells whether there is one. */
    static boolean find(Payoffs game, double[] out) {
        BitSet unstable = new BitSet(game.profiles());
        for (int player = 0; player < game.players(); player++) {
            int stride = game.stride(player);
            for (int situation = 0; situation < game.situations(player); situation++) {
                int first = game.profile(player, situation);
                double best = game.best(player, first);
                for (int strategy = 0; strategy < game.sizes[player]; strategy++) {
                    if (game.values[player][first + strategy * stride] < best) {
                        unstable.set(first + strategy * stride);
                    }
                }
            }
        }
        int stable = unstable.nextClearBit(0);
        if (stable == game.profiles()) {
            return false;
        }
        Arrays.fill(out, 0);
        for (int player = 0; player < game.players(); player++) {
            out[game.position(player, stable)] = 1;
        }
        return true;
    }
}
