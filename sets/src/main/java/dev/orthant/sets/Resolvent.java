package dev.orthant.sets;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Operator;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.maps.Facts;
import dev.orthant.sets.maps.ImplicitStep;
import dev.orthant.sets.maps.Shapes;
import dev.orthant.sets.maps.Spare;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The map that takes x to the z with z = P(x − γF(z)). Its fixed points solve the variational inequality of F on the set.
 *
 * <p>Laws: for a monotone F it is firmly nonexpansive whatever γ, even where a {@link ProjectedStep} expands. Each value is
 * found by iteration, to about 10⁻¹⁵ γL of the points' size for an L-Lipschitz F; where that fails, the value is NaN.
 */
public final class Resolvent implements Operator {
    private final ProjectionOperator projection;
    private final Operator operator;
    private final Spare<ImplicitStep> steps;

    public Resolvent(ConvexSet set, Operator operator, double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InvalidInputException("step", "step must be finite and above 0, not " + step);
        }
        this.projection = new ProjectionOperator(set);
        this.operator = operator;
        this.steps = new Spare<>(shape -> new ImplicitStep(projection, operator, step, shape));
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        steps.use(x, step -> step.solve(x, out));
    }

    @Override
    public Shape outputShape(Shape input) {
        return Shapes.common("operator", List.of(projection, operator), input);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Constants.class) {
            boolean isMonotone = Constants.of(operator).monotonicity().orElse(-1) >= 0;
            return Optional.of(type.cast(isMonotone ? Facts.ofProjection() : Constants.unknown()));
        }
        return Operator.super.as(type);
    }

    @Override
    public String toString() {
        return "resolvent";
    }
}
