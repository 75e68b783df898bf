package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.DenseFixedRank;
import dev.orthant.manifolds.FixedRank;

/** Provides {@link FixedRank} and {@link DenseFixedRank}. */
public final class FixedRankProvider extends SizedProvider {
    private static final Option<Boolean> FACTORED = Option.flag(
                    "factored", "whether the cost is written in L and R, for the matrix L * R', and not in x")
            .orElse(false);

    public FixedRankProvider() {
        super("fixed-rank", "Matrices of one rank, whole or in factors", "n: 5, p: 4, rank: 2", N, P, RANK, FACTORED);
    }

    @Override
    public Manifold create(Options options) {
        return options.get(FACTORED)
                ? new FixedRank(rows(options), columns(options), options.get(RANK))
                : new DenseFixedRank(rows(options), columns(options), options.get(RANK));
    }
}
