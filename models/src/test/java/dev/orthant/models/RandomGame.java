package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** A seeded game, and its regrets straight from their definition. */
final class RandomGame {
    enum Kind {
        REAL,
        ZERO_SUM,
        /** Payoffs of -1, 0 and 1, which tie everywhere. */
        DEGENERATE,
        DEGENERATE_ZERO_SUM,
        /** Single digits, among which -10¹² forbids some profiles. */
        PENALISED
    }

    final Game game;
    private final int[] sizes;
    private final double[][] payoffs;

    RandomGame(Kind kind, long seed, int... sizes) {
        RandomGenerator random = new SplittableRandom(seed);
        this.sizes = sizes;
        payoffs = new double[sizes.length][Arrays.stream(sizes).reduce(1, Math::multiplyExact)];
        for (double[] own : payoffs) {
            Arrays.setAll(own, profile -> switch (kind) {
                case REAL, ZERO_SUM -> random.nextGaussian();
                case DEGENERATE, DEGENERATE_ZERO_SUM -> random.nextInt(3) - 1;
                case PENALISED -> random.nextInt(6) == 0 ? -1e12 : random.nextInt(10);
            });
        }
        if (kind == Kind.ZERO_SUM || kind == Kind.DEGENERATE_ZERO_SUM) {
            Arrays.setAll(
                    payoffs[0],
                    profile -> -Arrays.stream(payoffs)
                            .skip(1)
                            .mapToDouble(own -> own[profile])
                            .sum());
        }
        game = Game.of(sizes, payoffs);
    }

    /** Asserts that no player gains by a pure deviation, beyond a share of the payoffs that are really received. */
    void assertSolvedBy(Result result, double share) {
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        double[][] x = new double[sizes.length][];
        Arrays.setAll(x, player -> result.x(Integer.toString(player + 1)).data);
        for (int player = 0; player < sizes.length; player++) {
            double[] mixed = x[player];
            assertThat(Arrays.stream(mixed).min().orElseThrow()).isGreaterThan(-1e-9);
            assertThat(Arrays.stream(mixed).sum()).isCloseTo(1, within(1e-8));
            double[] earnings = new double[sizes[player]];
            double received = 1;
            for (int profile = 0; profile < payoffs[0].length; profile++) {
                double term = payoffs[player][profile];
                int own = 0;
                for (int other = 0, rest = profile; other < sizes.length; rest /= sizes[other++]) {
                    own = other == player ? rest % sizes[other] : own;
                    term *= other == player ? 1 : x[other][rest % sizes[other]];
                }
                earnings[own] += term;
                received += Math.abs(term) * mixed[own];
            }
            double expected = Linalg.dot(Linalg.vector(earnings), Linalg.vector(mixed));
            assertThat(Arrays.stream(earnings).max().orElseThrow() - expected).isLessThan(share * received);
        }
    }
}
