package dev.orthant.sets;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Operator;
import dev.orthant.sets.maps.ChainDerivative;
import dev.orthant.sets.maps.Derivative;
import dev.orthant.sets.maps.Facts;
import dev.orthant.sets.maps.Spare;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Operators applied one after another, the first in the list first.
 *
 * <p>Laws: α₁- and α₂-averaged maps compose to an (α₁ + α₂ − α₁α₂)-averaged one, and Lipschitz constants multiply. It is
 * {@link Differentiable} if all its operators are.
 */
public final class Composition implements Operator {
    private final List<Operator> operators;
    private final Spare<DMatrixRMaj[]> stages;

    public Composition(List<? extends Operator> operators) {
        if (operators.isEmpty()) {
            throw new InvalidInputException("operators", "a composition needs at least one operator");
        }
        List<Operator> chain = List.copyOf(operators);
        this.operators = chain;
        this.stages = new Spare<>(shape -> ChainDerivative.stages(chain, shape));
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        stages.use(x, values -> {
            for (int k = 0; k < values.length; k++) {
                operators.get(k).apply(k == 0 ? x : values[k - 1], k == values.length - 1 ? out : values[k]);
            }
        });
    }

    @Override
    public Shape outputShape(Shape input) {
        Shape shape = input;
        for (Operator operator : operators) {
            shape = operator.outputShape(shape);
        }
        return shape;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Constants.class) {
            return operators.stream()
                    .map(Constants::of)
                    .reduce(Facts::ofComposition)
                    .map(type::cast);
        }
        if (type == Differentiable.class && Derivative.allOffer(operators)) {
            Differentiable chain = x -> new ChainDerivative(operators, x, outputShape(Shape.of(x)));
            return Optional.of(type.cast(chain));
        }
        return Operator.super.as(type);
    }

    @Override
    public String toString() {
        return "composition";
    }
}
