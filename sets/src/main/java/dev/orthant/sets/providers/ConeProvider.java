package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Cone;
import org.ejml.data.DMatrix;

/** Provides {@link Cone}. */
public final class ConeProvider implements SetProvider {
    private static final Option<DMatrix> VECTORS =
            Option.matrix("vectors", "the generators, one a row; sparse stays sparse");

    @Override
    public Declaration declaration() {
        return Declaration.builder("cone", "The nonnegative combinations of finitely many vectors")
                .options(VECTORS)
                .example("""
                        point: [0, 1]
                        set: {type: cone, vectors: [[1, 0], [1, 1]]}""")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return Cone.ofRows(PolyhedronProvider.rows(options, VECTORS));
    }
}
