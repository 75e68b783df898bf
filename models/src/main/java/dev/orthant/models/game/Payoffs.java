package dev.orthant.models.game;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Each player's payoff at every profile of pure strategies, the first player's changing fastest. Mixed strategies lie end to end
 * in one array. Law: it never changes.
 */
public final class Payoffs {
    final int[] sizes;

    /** Where each player's strategy begins among the mixed strategies, and last their total length. */
    final int[] offsets;

    final double[][] values;
    private final int[] strides;

    /** Keeps the arrays, which the caller leaves alone. */
    public Payoffs(int[] sizes, double[][] values) {
        this.sizes = sizes;
        this.values = values;
        offsets = new int[sizes.length + 1];
        strides = new int[sizes.length];
        for (int player = 0; player < sizes.length; player++) {
            offsets[player + 1] = offsets[player] + sizes[player];
            strides[player] = player == 0 ? 1 : strides[player - 1] * sizes[player - 1];
        }
    }

    public int players() {
        return sizes.length;
    }

    public Shape shape() {
        return Shape.listOf(sizes);
    }

    int strategies() {
        return offsets[sizes.length];
    }

    int profiles() {
        return values[0].length;
    }

    /** Returns the number of situations that a player can face: the profiles of the others. */
    int situations(int player) {
        return profiles() / sizes[player];
    }

    /** Returns the profile in which a player meets a situation with the first strategy. Each further one is a stride on. */
    int profile(int player, int situation) {
        return situation % strides[player] + situation / strides[player] * strides[player] * sizes[player];
    }

    int stride(int player) {
        return strides[player];
    }

    /** Returns a player's strategy in a profile, as a position among the mixed strategies. */
    int position(int player, int profile) {
        return offsets[player] + profile / strides[player] % sizes[player];
    }

    /** Returns the most that a player can get in a situation, given its first profile. */
    double best(int player, int first) {
        double best = values[player][first];
        for (int strategy = 1; strategy < sizes[player]; strategy++) {
            best = Math.max(best, values[player][first + strategy * strides[player]]);
        }
        return best;
    }

    /** Writes what each pure strategy earns against the mixed strategies of the others. */
    void earnings(double[] x, double[] out) {
        Arrays.fill(out, 0, strategies(), 0);
        for (int player = 0; player < sizes.length; player++) {
            addEarnings(player, sizes.length - 1, 0, 1, x, out);
        }
    }

    /** Goes over the strategies of the players up to {@code last}; those of the later ones are fixed in the profile. */
    private void addEarnings(int player, int last, int profile, double chance, double[] x, double[] out) {
        int other = last;
        double reached = chance;
        for (; other >= 0 && (other == player || sizes[other] == 1); other--) {
            reached *= other == player ? 1 : x[offsets[other]];
        }
        if (other < 0) {
            double[] own = values[player];
            for (int k = offsets[player], at = profile; k < offsets[player + 1]; k++, at += strides[player]) {
                out[k] += reached * own[at];
            }
            return;
        }
        for (int strategy = 0; strategy < sizes[other]; strategy++) {
            double probability = x[offsets[other] + strategy];
            if (probability != 0) {
                addEarnings(player, other - 1, profile + strategy * strides[other], reached * probability, x, out);
            }
        }
    }

    /** Writes the probability of each situation that a player faces. */
    void chances(int player, double[] x, double[] out) {
        out[0] = 1;
        int length = 1;
        for (int other = 0; other < sizes.length; other++) {
            if (other != player) {
                for (int strategy = sizes[other] - 1; strategy >= 0; strategy--) {
                    for (int k = 0; k < length; k++) {
                        out[strategy * length + k] = out[k] * x[offsets[other] + strategy];
                    }
                }
                length *= sizes[other];
            }
        }
    }

    /** Returns an array long enough for any player's {@link #chances}. */
    double[] newChances() {
        return new double[profiles() / Arrays.stream(sizes).min().orElseThrow()];
    }

    /** Scales each mixed strategy in place to sum to 1, without its negative entries. Nothing at all becomes an even mix. */
    void normalise(double[] x) {
        for (int player = 0; player < sizes.length; player++) {
            double total = 0;
            for (int k = offsets[player]; k < offsets[player + 1]; k++) {
                x[k] = Math.max(0, x[k]);
                total += x[k];
            }
            for (int k = offsets[player]; k < offsets[player + 1]; k++) {
                x[k] = total == 0 ? 1.0 / sizes[player] : x[k] / total;
            }
        }
    }

    /** Returns a user's weights as mixed strategies. */
    public DMatrixRMaj mixed(String key, DMatrixRMaj weights) {
        if (weights.getNumElements() > 1
                && (weights.getNumElements() != strategies() || Math.min(weights.numRows, weights.numCols) > 1)) {
            throw new InvalidInputException(
                    key, key + " must be a list of mixed strategies, of lengths " + Arrays.toString(sizes));
        }
        DMatrixRMaj x = shape().conform(key, weights);
        normalise(x.data);
        return x;
    }

    /** Returns the point at which each player mixes all strategies evenly. */
    public DMatrixRMaj evenMix() {
        DMatrixRMaj x = shape().zeros();
        normalise(x.data);
        return x;
    }
}
