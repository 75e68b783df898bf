package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Power;
import java.util.Optional;

/** Provides {@link Power}. */
public final class PowerProvider extends SizedProvider {
    private static final Option<Configured<Manifold>> BASE =
            Option.plugin("of", "the manifold of one copy", Kind.MANIFOLD);
    private static final Option<Integer> COPIES =
            Option.integer("count", "how many copies").atLeast(1);

    public PowerProvider() {
        super("power", "Copies of a manifold, one above the other", "of: {type: sphere, n: 3}, count: 4", BASE, COPIES);
    }

    @Override
    public Manifold create(Options options) {
        int count = options.get(COPIES);
        Optional<Shape> one = options.shapeHint()
                .filter(hint -> hint.rows() % count == 0)
                .map(hint -> hint.rows() == count
                        ? Shape.of(hint.columns(), 1)
                        : Shape.of(hint.rows() / count, hint.columns()));
        return new Power(one.map(options.get(BASE)::create).orElseGet(options.get(BASE)::create), count);
    }
}
