package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import org.ejml.data.DMatrixRMaj;

/**
 * The f of an {@link EquilibriumProblem}. The static methods reduce other problems to one.
 *
 * <p>Laws: f(x, x) = 0, and f(x, ·) is convex. Outside the domain the results are NaN or infinite, not an exception.
 */
public interface Bifunction {
    double value(DMatrixRMaj x, DMatrixRMaj y);

    /**
     * Writes an ε-subgradient of f(x, ·) at x: a g with f(x, y) ≥ ⟨g, y − x⟩ − ε for all y. An exact one always serves, and
     * judges ask with ε = 0.
     */
    void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out);

    /** Returns the operator of the exact subgradients. Override it to offer a Jacobian or constants. */
    default Operator diagonal() {
        return (x, out) -> subgradient(x, 0, out);
    }

    /** Returns f(x, ·), for an x that the caller then leaves alone. Override it to offer a gradient. */
    default Objective section(DMatrixRMaj x) {
        return Objective.of(y -> value(x, y));
    }

    /** Compiles a formula in x and y, both of this shape. */
    static Bifunction of(Formula formula, Shape shape) {
        return new FormulaBifunction(formula, shape);
    }

    /** Returns φ(y) − φ(x), whose equilibria minimise φ. The cost must have gradients. */
    static Bifunction ofCost(Objective cost) {
        return new CostBifunction(cost);
    }

    /** Returns ⟨F(x), y − x⟩, whose equilibria solve the variational inequality of F. */
    static Bifunction ofOperator(Operator operator) {
        return new OperatorBifunction(operator);
    }

    /** Returns ⟨x − T(x), y − x⟩, whose equilibria on a set that T maps into itself are the fixed points of T. */
    static Bifunction ofMap(Operator map) {
        return new OperatorBifunction(new Displacement(map));
    }
}
