package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.FixedRankPsd;

/** Provides {@link FixedRankPsd}. */
public final class FixedRankPsdProvider extends SizedProvider {

    public FixedRankPsdProvider() {
        super("fixed-rank-psd", "Factors x of positive semidefinite matrices x * x'", "n: 5, rank: 2", N, RANK);
    }

    @Override
    public Manifold create(Options options) {
        return new FixedRankPsd(rows(options), options.get(RANK));
    }
}
