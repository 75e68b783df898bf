package dev.orthant.formulas.plan;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.function.Objective;
import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.KinkSearch;
import dev.orthant.formulas.graph.Node;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A number with its gradient, taken in reverse mode, and the tangent of that gradient as its Hessian. */
public final class CompiledObjective implements Objective {
    private static final int VALUE = 0;
    private static final int GRADIENT = 1;
    private static final int HESSIAN = 2;

    private static final Nonsmooth NONSMOOTH = new Nonsmooth() {};

    private final Plan plan;
    private final boolean hasKinks;

    public CompiledObjective(Variables variables, Node value) {
        this.hasKinks = KinkSearch.findsKinks(value);
        Node gradient = variables.adjoint(variables.tangent(value), Constant.of(variables.graph, 1));
        this.plan = new Plan(variables, value, gradient, variables.tangent(gradient));
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return hasKinks && type == Nonsmooth.class ? Optional.of(type.cast(NONSMOOTH)) : Objective.super.as(type);
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        Evaluation evaluation = new At();
        evaluation.moveTo(x);
        return evaluation;
    }

    private final class At implements Evaluation {
        private final Frame frame = new Frame(plan);

        @Override
        public double value() {
            return frame.entries(VALUE)[0];
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            frame.write(GRADIENT, out);
        }

        @Override
        public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
            Frame.requireSize("direction", u, plan.pointSize);
            frame.write(HESSIAN, u, out);
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            frame.moveTo(x);
            return true;
        }
    }
}
