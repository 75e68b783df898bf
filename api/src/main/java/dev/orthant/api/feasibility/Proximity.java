package dev.orthant.api.feasibility;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.problem.RunContext;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The cost ½ Σ dist(Aᵢx, Qᵢ)², whose gradient is Σ Aᵢᵀ(I − Pᵢ)Aᵢx. */
record Proximity(List<Requirement> requirements, Shape shape) implements Objective {
    @Override
    public int order() {
        return 1;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new At(x);
    }

    private final class At implements Evaluation {
        private final List<Gap> gaps = new ArrayList<>();
        private final DMatrixRMaj term = shape.zeros();
        private DMatrixRMaj point;
        private double value = Double.NaN;

        At(DMatrixRMaj x) {
            this.point = x;
            for (Requirement requirement : requirements) {
                gaps.add(new LocalGap(requirement, shape, RunContext.of(0)));
            }
        }

        @Override
        public double value() {
            if (Double.isNaN(value)) {
                double squares = 0;
                for (Gap gap : gaps) {
                    gap.measure(point);
                    squares += gap.squares();
                }
                value = squares / 2;
            }
            return value;
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            value();
            Gap.pullBack(gaps, term, out);
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            point = x;
            value = Double.NaN;
            return true;
        }
    }
}
