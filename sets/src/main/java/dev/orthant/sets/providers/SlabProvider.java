package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Slab;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Slab}. */
public final class SlabProvider implements SetProvider {
    private static final Option<DMatrixRMaj> LOWER = Option.dense(
                    "lower", "the least value of <normal, x>; none if left out")
            .optional();
    private static final Option<DMatrixRMaj> UPPER = Option.dense(
                    "upper", "the largest value of <normal, x>; none if left out")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("slab", "Points between two parallel hyperplanes")
                .options(SetOptions.NORMAL, LOWER, UPPER)
                .example("point: [2, 3]\nset: {type: slab, normal: [1, 1], lower: -1, upper: 1}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Slab(
                Hints.point(options, SetOptions.NORMAL),
                bound(options, LOWER, Double.NEGATIVE_INFINITY),
                bound(options, UPPER, Double.POSITIVE_INFINITY));
    }

    /** A bound is declared as a matrix, since an option that is a number cannot be infinite. */
    private static double bound(Options options, Option<DMatrixRMaj> option, double fallback) {
        DMatrixRMaj given = options.find(option).orElse(Linalg.vector(fallback));
        if (given.getNumElements() != 1) {
            throw new InvalidInputException(option.name(), option.name() + " must be one number");
        }
        return given.data[0];
    }
}
