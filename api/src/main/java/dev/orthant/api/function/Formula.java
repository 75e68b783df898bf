package dev.orthant.api.function;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrix;

/**
 * A parsed expression with its data, waiting for the shapes of its variables.
 *
 * <p>A plain {@link Shape} is that of the one variable {@code x}; a packed shape names its variables by its parts. Methods
 * that take a shape throw {@link InvalidInputException}, pointing at the place, if a name is unknown or shapes clash.
 *
 * <p>Laws: formulas are immutable; derivatives are exact, and a subgradient at a kink; a formula can only compute.
 */
public interface Formula {
    String text();

    /** Returns the names that no data explains, in order of appearance. */
    Set<String> freeNames();

    /** Returns this formula with one more name given as data. */
    Formula with(String name, DMatrix value);

    /** Returns the shape that the data and the indices suggest for a variable, if they suggest one. */
    Optional<Shape> inferShape(String variable);

    /** Compiles a formula whose value is a number, with gradients and Hessian products. */
    Objective objective(Shape variables);

    /** Compiles a formula of any shape; the operator is {@link Differentiable}. */
    Operator operator(Shape variables);

    /**
     * Compiles the gradient of a number with respect to one variable. The operator takes all the variables, gives values in
     * the shape of the chosen one, and is {@link Differentiable}.
     */
    Operator gradient(String variable, Shape variables);
}
