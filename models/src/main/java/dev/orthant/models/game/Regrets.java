package dev.orthant.models.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** What players lose against their best replies. It works on differences of the given payoffs, and serves one thread. */
public final class Regrets {
    private final Payoffs game;
    private final double[] chances;
    private final double[] mixed;
    private final double[] losses;
    private final double[] stakes;
    private final double[] leastStakes;

    public Regrets(Payoffs game) {
        this.game = game;
        chances = game.newChances();
        mixed = new double[game.strategies()];
        losses = new double[mixed.length];
        stakes = new double[mixed.length];
        leastStakes = new double[game.players()];
        Arrays.setAll(leastStakes, this::leastStake);
    }

    /**
     * Returns the largest relative regret, or the distance from being mixed strategies if that is larger. A loss counts against
     * what is at stake between its strategy and the best reply, so a huge payoff elsewhere excuses nothing. The ratio of the means
     * catches a ruinous strategy that is played rarely, and the mean of the ratios what that strategy's stake would hide.
     */
    double residual(double[] x) {
        takeMixed(x);
        double worst = 0;
        for (int player = 0; player < game.players(); player++) {
            compareWithBest(player);
            double meanRatio = 0;
            for (int k = game.offsets[player]; k < game.offsets[player + 1]; k++) {
                stakes[k] = Math.max(stakes[k], leastStakes[player]);
                meanRatio += mixed[k] * (Math.max(0, losses[k]) / stakes[k]);
                worst = Math.max(worst, Math.abs(x[k] - mixed[k]));
            }
            worst = Math.max(worst, Math.max(meanRatio, average(player, losses) / average(player, stakes)));
        }
        return worst;
    }

    /** Returns what each player would gain by a best reply, in the units of the payoffs. */
    public List<Double> regrets(DMatrixRMaj x) {
        takeMixed(x.data);
        List<Double> regrets = new ArrayList<>();
        for (int player = 0; player < game.players(); player++) {
            compareWithBest(player);
            regrets.add(Math.max(0, average(player, losses)));
        }
        return List.copyOf(regrets);
    }

    /** Returns each player's expected payoff. */
    public List<Double> payoffs(DMatrixRMaj x) {
        takeMixed(x.data);
        double[] earnings = new double[mixed.length];
        game.earnings(mixed, earnings);
        return IntStream.range(0, game.players())
                .mapToObj(player -> average(player, earnings))
                .toList();
    }

    private void takeMixed(double[] x) {
        System.arraycopy(x, 0, mixed, 0, mixed.length);
        game.normalise(mixed);
    }

    private double average(int player, double[] values) {
        double sum = 0;
        for (int k = game.offsets[player]; k < game.offsets[player + 1]; k++) {
            sum += mixed[k] * values[k];
        }
        return sum;
    }

    private void compareWithBest(int player) {
        game.chances(player, mixed, chances);
        int likeliest = extreme(player, mixed, 1);
        compareWith(player, likeliest);
        int best = extreme(player, losses, -1);
        if (best != likeliest) {
            compareWith(player, best);
        }
    }

    private int extreme(int player, double[] values, int sign) {
        int found = 0;
        int offset = game.offsets[player];
        for (int strategy = 1; strategy < game.sizes[player]; strategy++) {
            found = sign * values[offset + strategy] > sign * values[offset + found] ? strategy : found;
        }
        return found;
    }

    private void compareWith(int player, int rival) {
        double[] values = game.values[player];
        int stride = game.stride(player);
        int offset = game.offsets[player];
        Arrays.fill(losses, offset, game.offsets[player + 1], 0);
        Arrays.fill(stakes, offset, game.offsets[player + 1], 0);
        for (int situation = 0, count = game.situations(player); situation < count; situation++) {
            int first = game.profile(player, situation);
            for (int strategy = 0; chances[situation] != 0 && strategy < game.sizes[player]; strategy++) {
                double loss = chances[situation] * (values[first + rival * stride] - values[first + strategy * stride]);
                losses[offset + strategy] += loss;
                stakes[offset + strategy] += Math.abs(loss);
            }
        }
    }

    /** Returns the least that a player can lose by a wrong reply, which is the stake where two strategies all but tie. */
    private double leastStake(int player) {
        double[] values = game.values[player];
        int stride = game.stride(player);
        double least = Double.POSITIVE_INFINITY;
        for (int situation = 0; situation < game.situations(player); situation++) {
            int first = game.profile(player, situation);
            double best = game.best(player, first);
            for (int strategy = 0; strategy < game.sizes[player]; strategy++) {
                double loss = best - values[first + strategy * stride];
                least = loss > 0 ? Math.min(least, loss) : least;
            }
        }
        return Double.isFinite(least) ? least : 1;
    }
}
