package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.DoublyStochastic;

/** Provides {@link DoublyStochastic}. */
public final class DoublyStochasticProvider extends SizedProvider {

    public DoublyStochasticProvider() {
        super("doubly-stochastic", "Positive matrices whose rows and columns add up to 1", "n: 3", N);
    }

    @Override
    public Manifold create(Options options) {
        return new DoublyStochastic(rows(options));
    }
}
