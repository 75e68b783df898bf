package dev.orthant.testkit;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/**
 * Holds an operator to the laws of {@link Operator}, to the {@link Constants} that it states, and each capability that it
 * offers to its own. Implement {@link #operator} and {@link #shape}; the other hooks are optional.
 */
public abstract non-sealed class OperatorContract extends Contract {
    protected OperatorContract() {}

    protected abstract Operator operator();

    /** Returns the shape of the arguments; a small one is enough. */
    protected abstract Shape shape();

    /** Writes a point that is well inside the domain; by default its entries are standard normal. */
    protected void point(RandomGenerator random, DMatrixRMaj out) {
        Linalg.gaussian(random, out);
    }

    /** Returns the relative error allowed in an identity. */
    protected double tolerance() {
        return Specimen.DEFAULT_TOLERANCE;
    }

    @Override
    final void declare(Laws all) {
        OperatorSpecimen specimen = new OperatorSpecimen(operator(), shape(), this::point, tolerance());
        Laws laws = all.about(specimen.operator());
        OperatorLaws.declare(laws, specimen);
        ConstantsLaws.declare(laws, specimen);
        JacobianLaws.declare(laws, specimen);
    }
}
