package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Simplex;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Simplex}. */
public final class SimplexProvider implements SetProvider {
    private static final Option<Double> TOTAL =
            Option.number("total", "the sum of the entries").orElse(1.0);
    private static final Option<DMatrixRMaj> LOWER = Option.dense(
                    "lower", "the lower bounds, which may be -inf; 0 if left out")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("simplex", "Points whose entries lie between bounds and add up to a total")
                .options(TOTAL, LOWER, SetOptions.UPPER)
                .assumes("The bounds leave room for the total; otherwise the run ends as infeasible.")
                .example("point: [0.6, 0.6, 0.1, 0.1]\nset: {type: simplex, upper: 0.3}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Simplex(
                options.get(TOTAL),
                Hints.point(options, LOWER, 0),
                Hints.point(options, SetOptions.UPPER, Double.POSITIVE_INFINITY));
    }
}
