package dev.orthant.models.game;

import java.util.Arrays;

/** Games with the same equilibria as a given one, and payoffs of size 1. */
final class Rescaling {
    private Rescaling() {}

    /** Maps each player's payoffs onto [0, 1], so that those of a constant-sum game still add up to a constant. */
    static Payoffs toUnitRange(Payoffs game) {
        double[][] values = new double[game.players()][];
        for (int player = 0; player < values.length; player++) {
            double least = Arrays.stream(game.values[player]).min().orElseThrow();
            double range = Arrays.stream(game.values[player]).max().orElseThrow() - least;
            values[player] = Arrays.stream(game.values[player])
                    .map(value -> range == 0 ? 0 : (value - least) / range)
                    .toArray();
        }
        return new Payoffs(game.sizes, values);
    }

    /** Measures payoffs from a median in each situation, which keeps the digits of small differences beside a huge penalty. */
    static Payoffs aboutMedians(Payoffs game) {
        double[][] values = new double[game.players()][game.profiles()];
        for (int player = 0; player < values.length; player++) {
            double[] given = game.values[player];
            double[] sorted = new double[game.sizes[player]];
            int stride = game.stride(player);
            double largest = 0;
            for (int situation = 0; situation < game.situations(player); situation++) {
                int first = game.profile(player, situation);
                Arrays.setAll(sorted, strategy -> given[first + strategy * stride]);
                Arrays.sort(sorted);
                for (int strategy = 0; strategy < sorted.length; strategy++) {
                    double centred = given[first + strategy * stride] - sorted[sorted.length / 2];
                    values[player][first + strategy * stride] = centred;
                    largest = Math.max(largest, Math.abs(centred));
                }
            }
            for (int profile = 0; profile < given.length && largest > 0; profile++) {
                values[player][profile] /= largest;
            }
        }
        return new Payoffs(game.sizes, values);
    }

    /** Tells whether two players' payoffs, already on [0, 1], add up to 1. */
    static boolean isConstantSum(Payoffs unit) {
        for (int profile = 0; profile < unit.profiles(); profile++) {
            if (Math.abs(unit.values[0][profile] + unit.values[1][profile] - 1) > 1e-12) {
                return false;
            }
        }
        return true;
    }
}
