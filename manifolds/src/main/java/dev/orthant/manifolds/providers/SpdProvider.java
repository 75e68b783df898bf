package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Spd;
import java.util.Locale;

/** Provides {@link Spd}. */
public final class SpdProvider extends SizedProvider {
    private static final Option<String> METRIC = Option.choice(
                    "metric", "how distances are measured", "affine-invariant", "log-euclidean", "bures-wasserstein")
            .orElse("affine-invariant");

    public SpdProvider() {
        super("spd", "Symmetric positive definite matrices", "n: 3, metric: log-euclidean", N, METRIC);
    }

    @Override
    public Manifold create(Options options) {
        return new Spd(
                rows(options),
                Spd.Metric.valueOf(options.get(METRIC).toUpperCase(Locale.ROOT).replace('-', '_')));
    }
}
