package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The operator I − T, whose zeros are the fixed points of T. */
record Displacement(Operator map) implements Operator {
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        map.apply(x, out);
        Linalg.combine(1, x, -1, out, out);
    }

    @Override
    public Shape outputShape(Shape input) {
        return map.outputShape(input);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == Differentiable.class) {
            return map.as(Differentiable.class)
                    .<Differentiable>map(derivative -> x -> new At(derivative.linearize(x), x))
                    .map(type::cast);
        }
        if (type == Constants.class) {
            return map.as(Constants.class).map(Displacement::implied).map(type::cast);
        }
        return Operator.super.as(type);
    }

    private static Constants implied(Constants ofMap) {
        Constants known = Constants.unknown();
        if (ofMap.lipschitz().isPresent()) {
            double bound = ofMap.lipschitz().getAsDouble();
            known = known.withLipschitz(1 + bound).withMonotonicity(1 - bound);
        }
        double alpha = ofMap.averaged().orElse(0);
        return alpha > 0 ? known.withCocoercivity(0.5 / alpha) : known;
    }

    private static final class At implements Linearization {
        private final Linearization ofMap;
        private DMatrixRMaj point;

        At(Linearization ofMap, DMatrixRMaj point) {
            this.ofMap = ofMap;
            this.point = point;
        }

        @Override
        public void value(DMatrixRMaj out) {
            ofMap.value(out);
            Linalg.combine(1, point, -1, out, out);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            ofMap.apply(u, out);
            Linalg.combine(1, u, -1, out, out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            ofMap.adjoint(w, out);
            Linalg.combine(1, w, -1, out, out);
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            ofMap.jacobian(out);
            Linalg.scale(-1, out, out);
            for (int i = 0, n = point.getNumElements(); i < n; i++) {
                out.data[i * n + i] += 1;
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            point = x;
            return ofMap.moveTo(x);
        }
    }
}
