package dev.orthant.formulas;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.Formula;
import dev.orthant.formulas.syntax.Lexer;
import dev.orthant.formulas.syntax.Parser;
import dev.orthant.formulas.syntax.Source;
import java.util.Map;
import org.ejml.data.DMatrix;

/**
 * Reads formulas, written in a subset of MATLAB's expression syntax.
 *
 * <pre>{@code
 * Objective cost = Formulas.parse("trace(x' * A * x)", Map.of("A", a)).objective(Shape.of(n, 3));
 * }</pre>
 *
 * <p>Law: a mistake in a formula is an {@link InvalidInputException} without a key. Its first line gives the cause and the
 * column; the next two show the formula and a caret.
 */
public final class Formulas {
    private Formulas() {}

    /** Parses a formula without data. Its names and shapes are checked when it is compiled. */
    public static Formula parse(String text) {
        return parse(text, Map.of());
    }

    /**
     * Parses a formula with named matrices, dense or sparse. They are kept without copying, so the caller leaves them
     * alone from now on.
     */
    public static Formula parse(String text, Map<String, ? extends DMatrix> data) {
        Source source = new Source(text);
        return new ParsedFormula(source, Parser.parse(source), data);
    }

    /**
     * Checks that formulas can refer to data or a variable by this name.
     *
     * @throws InvalidInputException if they cannot
     */
    public static void requireName(String name) {
        if (name.equals("end")) {
            throw new InvalidInputException("'end' cannot be a name: in a formula it stands for the last index");
        }
        if (!Lexer.isName(name)) {
            throw new InvalidInputException(
                    "'" + name + "' cannot be a name in a formula: begin with a letter from A to Z"
                            + " or a to z, and go on with such letters, digits and underscores");
        }
    }
}
