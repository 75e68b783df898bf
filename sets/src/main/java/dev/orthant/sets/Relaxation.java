package dev.orthant.sets;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Operator;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.maps.Derivative;
import dev.orthant.sets.maps.Facts;
import dev.orthant.sets.maps.Identity;
import dev.orthant.sets.maps.Shapes;
import dev.orthant.sets.maps.SumDerivative;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The map (1 − λ)I + λT, for λ above 0.
 *
 * <p>Laws: it has the fixed points of T, and leaves each entry that T leaves. If T is α-averaged and λα is at most 1, it is
 * λα-averaged. It is {@link Differentiable} if T is.
 */
public final class Relaxation implements Operator {
    private final Operator operator;
    private final double factor;
    private final List<Operator> terms;

    public Relaxation(Operator operator, double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new InvalidInputException("factor", "factor must be finite and above 0, not " + factor);
        }
        this.operator = operator;
        this.factor = factor;
        this.terms = List.of(new Identity(), operator);
    }

    /** Returns 2P − I, which mirrors a point in its projection and is nonexpansive. */
    public static Relaxation reflection(ConvexSet set) {
        return new Relaxation(new ProjectionOperator(set), 2);
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        operator.apply(x, out);
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            out.data[i] += (factor - 1) * (out.data[i] - x.data[i]);
        }
    }

    @Override
    public Shape outputShape(Shape input) {
        return Shapes.common("operator", terms, input);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Constants.class) {
            return Optional.of(type.cast(Facts.ofRelaxation(Constants.of(operator), factor)));
        }
        if (type == Differentiable.class && Derivative.allOffer(terms)) {
            Differentiable sum = x -> new SumDerivative(terms, new double[] {1 - factor, factor}, x, Shape.of(x));
            return Optional.of(type.cast(sum));
        }
        return type == ConvexSet.class ? operator.as(type) : Operator.super.as(type);
    }

    @Override
    public String toString() {
        return "relaxation of " + operator;
    }
}
