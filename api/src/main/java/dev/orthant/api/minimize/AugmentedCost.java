package dev.orthant.api.minimize;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** See {@link NonlinearProgram#augmented}. */
final class AugmentedCost implements Objective {
    private final NonlinearProgram program;
    private final double[] multipliers;
    private final double[] penalties;
    private final Objective cost;

    AugmentedCost(NonlinearProgram program, double[] multipliers, double[] penalties) {
        this.program = program;
        this.multipliers = multipliers;
        this.penalties = penalties;
        this.cost = program.free().objective();
    }

    @Override
    public int order() {
        return Math.min(1, cost.order());
    }

    @Override
    public boolean isRiemannian() {
        return cost.isRiemannian();
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new At(x);
    }

    private final class At implements Evaluation {
        private final ConstraintValues constraints;
        private Evaluation own;
        private DMatrixRMaj x;

        At(DMatrixRMaj x) {
            this.x = x;
            this.own = cost.at(x);
            this.constraints = program.at(x);
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = point;
            own = own.moveTo(x) ? own : cost.at(x);
            constraints.moveTo(x);
            return true;
        }

        @Override
        public double value() {
            double sum = program.sense().natural(own.value());
            for (int k = 0; k < multipliers.length; k++) {
                if (penalties[k] > 0) {
                    double c = program.isEquality(k)
                            ? constraints.value(k)
                            : Math.max(constraints.value(k), -multipliers[k] / penalties[k]);
                    sum += c * (multipliers[k] + penalties[k] * c / 2);
                }
            }
            return sum;
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            double[] pulls = new double[multipliers.length];
            for (int k = 0; k < pulls.length; k++) {
                double pull = penalties[k] > 0 ? multipliers[k] + penalties[k] * constraints.value(k) : 0;
                pulls[k] = program.isEquality(k) ? pull : Math.max(0, pull);
            }
            DMatrixRMaj pull = constraints.combined(pulls);
            if (cost.isRiemannian()) {
                program.free().manifold().at(x).gradient(pull.copy(), pull);
            }
            own.gradient(out);
            Linalg.combine(program.sense().natural(1), out, 1, pull, out);
        }
    }
}
