package dev.orthant.sets.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.MovedSet;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link MovedSet#translation}. */
public final class TranslationProvider implements SetProvider {
    private static final Option<Configured<ConvexSet>> SET = Option.plugin("set", "the set to move", Kind.SET);
    private static final Option<DMatrixRMaj> SHIFT = Option.dense("shift", "what is added to each member");

    @Override
    public Declaration declaration() {
        return Declaration.builder("translation", "Another set, moved")
                .options(SET, SHIFT)
                .example("point: [2, 4, 5]\nset: {type: translation, set: second-order-cone, shift: [1, 1, 1]}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        DMatrixRMaj shift = Hints.point(options, SHIFT);
        ConvexSet set = shift.getNumElements() > 1
                ? options.get(SET).create(Hints.firm(options).orElse(Shape.of(shift)))
                : Hints.create(options, options.get(SET));
        return MovedSet.translation(set, shift);
    }
}
