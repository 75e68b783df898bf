package dev.orthant.sets.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.set.ConvexSet;

/** Options that several operators declare alike. */
final class OperatorOptions {
    static final Option<Configured<ConvexSet>> SET = Option.plugin("set", "the set to project on", Kind.SET);

    private OperatorOptions() {}

    /** Returns the operator, once it is known to suit the points, so that a misfit is blamed on its own lines. */
    static Operator fitted(Options options, Operator operator) {
        operator.outputShape(options.shapeHint().orElse(Shape.of(1, 1)));
        return operator;
    }
}
