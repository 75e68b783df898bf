package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Power;
import org.ejml.data.DMatrix;

/** What providers of manifolds share: a declaration from a few words, and sizes that a start may leave unsaid. */
abstract class SizedProvider implements ManifoldProvider {
    static final Option<Integer> N =
            Option.integer("n", "the number of rows").atLeast(1).optional();
    static final Option<Integer> P =
            Option.integer("p", "the number of columns").atLeast(1).optional();
    static final Option<Integer> RANK = Option.integer("rank", "the rank").atLeast(1);
    static final Option<Integer> COUNT =
            Option.integer("count", "how many, one above the other").atLeast(1).optional();
    static final Option<DMatrix> MASS = Option.matrix("mass", "the positive definite matrix B, dense or sparse");

    private final Declaration declaration;

    /** The sample gives values to the options of the example. */
    SizedProvider(String name, String summary, String sample, Option<?>... options) {
        this.declaration = Declaration.builder(name, summary)
                .options(options)
                .example("manifold: {type: " + name + ", " + sample + "}")
                .build();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    /** Returns n for a manifold of columns. */
    static int length(Options options) {
        return Sizes.rows(options, N, Sizes.columnHint(options));
    }

    static int rows(Options options) {
        return Sizes.rows(options, N, options.shapeHint());
    }

    static int columns(Options options) {
        return Sizes.columns(options, P, options.shapeHint());
    }

    /** Returns a power of the manifold, if the count or the height of the start asks for more than one. */
    static Manifold stacked(Manifold one, Options options) {
        int count = options.find(COUNT)
                .or(() -> options.shapeHint()
                        .map(hint -> hint.rows() / one.shape().rows()))
                .orElse(1);
        return count <= 1 ? one : new Power(one, count);
    }
}
