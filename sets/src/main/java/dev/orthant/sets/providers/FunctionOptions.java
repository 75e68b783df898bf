package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** What the providers of level sets and epigraphs share. */
final class FunctionOptions {
    static final Option<Formula> FUNCTION = Option.formula("function", "a convex formula in x whose value is a number");
    static final Option<DMatrixRMaj> DEFINED_AT = Option.dense(
                    "defined-at", "an x inside the function's domain; by default one is searched for")
            .optional();

    private FunctionOptions() {}

    /** Returns the shape of x: the one hinted at, or else that which defined-at or the formula shows. */
    static Shape variable(Options options, Optional<Shape> hint) {
        return hint.or(() -> options.find(DEFINED_AT).map(Shape::of).filter(shape -> shape.size() > 1))
                .or(() -> options.get(FUNCTION).inferShape("x"))
                .orElseThrow(() -> new InvalidInputException(
                        "function", "the size of x is not known from this formula; give a start, such as [0, 0, 0]"));
    }

    static Objective compile(Options options, Shape variable) {
        try {
            return options.get(FUNCTION).objective(variable);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("function", String.valueOf(e.getMessage()));
        }
    }
}
