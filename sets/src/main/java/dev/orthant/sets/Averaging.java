package dev.orthant.sets;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Operator;
import dev.orthant.sets.maps.Derivative;
import dev.orthant.sets.maps.Facts;
import dev.orthant.sets.maps.Shapes;
import dev.orthant.sets.maps.Spare;
import dev.orthant.sets.maps.SumDerivative;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The weighted mean of operators.
 *
 * <p>Laws: the mean of α_k-averaged maps is averaged with the mean of the α_k, and so for the Lipschitz constant, the
 * monotonicity and 1/ν. An entry on which all operators agree is exact. It is {@link Differentiable} if all its operators are.
 */
public final class Averaging implements Operator {
    private final List<Operator> operators;
    private final double[] weights;
    private final Spare<DMatrixRMaj> terms = new Spare<>(Shape::zeros);

    /** Weighs the operators alike. */
    public Averaging(List<? extends Operator> operators) {
        this(operators, operators.stream().mapToDouble(operator -> 1).toArray());
    }

    /** Takes weights above 0, of which only the ratios matter. */
    public Averaging(List<? extends Operator> operators, double... weights) {
        if (operators.isEmpty()) {
            throw new InvalidInputException("operators", "an average needs at least one operator");
        }
        if (weights.length != operators.size()) {
            throw new InvalidInputException(
                    "weights", "there are " + operators.size() + " operators, but " + weights.length + " weights");
        }
        double total = Arrays.stream(weights).sum();
        this.operators = List.copyOf(operators);
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
        if (!(total > 0) || !Arrays.stream(this.weights).allMatch(weight -> weight > 0)) {
            throw new InvalidInputException("weights", "weights must be finite and above 0");
        }
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        operators.get(0).apply(x, out);
        terms.use(out, term -> {
            double seen = weights[0];
            for (int k = 1; k < weights.length; k++) {
                operators.get(k).apply(x, term);
                seen += weights[k];
                double share = weights[k] / seen;
                for (int i = 0, n = out.getNumElements(); i < n; i++) {
                    out.data[i] += share * (term.data[i] - out.data[i]);
                }
            }
        });
    }

    @Override
    public Shape outputShape(Shape input) {
        return Shapes.common("operators", operators, input);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Constants.class) {
            return Optional.of(type.cast(
                    Facts.ofAverage(operators.stream().map(Constants::of).toList(), weights)));
        }
        if (type == Differentiable.class && Derivative.allOffer(operators)) {
            Differentiable sum = x -> new SumDerivative(operators, weights, x, outputShape(Shape.of(x)));
            return Optional.of(type.cast(sum));
        }
        return Operator.super.as(type);
    }

    @Override
    public String toString() {
        return "averaging";
    }
}
