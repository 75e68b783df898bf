package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Box;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Box#point}. */
public final class PointProvider implements SetProvider {
    private static final Option<DMatrixRMaj> AT = Option.dense("at", "the one member");

    @Override
    public Declaration declaration() {
        return Declaration.builder("point", "One point")
                .options(AT)
                .example("point: [1, -2]\nset: {type: point, at: [3, 4]}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return Box.point(Hints.point(options, AT));
    }
}
