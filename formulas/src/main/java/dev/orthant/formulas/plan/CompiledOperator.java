package dev.orthant.formulas.plan;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.formulas.graph.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ejml.data.DMatrixRMaj;

/** A matrix with the two products of its Jacobian. */
public final class CompiledOperator implements Operator, Differentiable {
    private static final int VALUE = 0;
    private static final int TANGENT = 1;
    private static final int ADJOINT = 2;

    private final Plan plan;
    private final Shape shape;
    /** The frames that no call of {@link #apply} is using: at most one for each thread that ever called at once. */
    private final Deque<Frame> idle = new ArrayDeque<>();

    public CompiledOperator(Variables variables, Node value) {
        variables.graph.requireFormable(value);
        Node tangent = variables.tangent(value);
        Node weight = variables.direction.part(0, value.rows(), value.columns());
        this.plan = new Plan(variables, value, tangent, variables.adjoint(tangent, weight));
        this.shape = Shape.of(value.rows(), value.columns());
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        Frame frame;
        synchronized (idle) {
            frame = idle.isEmpty() ? new Frame(plan) : idle.pop();
        }
        frame.moveTo(x);
        frame.write(VALUE, out);
        synchronized (idle) {
            idle.push(frame);
        }
    }

    @Override
    public Shape outputShape(Shape input) {
        return shape;
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        Linearization linearization = new At();
        linearization.moveTo(x);
        return linearization;
    }

    private final class At implements Linearization {
        private final Frame frame = new Frame(plan);
        private final DMatrixRMaj unit = new DMatrixRMaj(0, 0);
        private final DMatrixRMaj image = new DMatrixRMaj(0, 0);

        @Override
        public void value(DMatrixRMaj out) {
            frame.write(VALUE, out);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            Frame.requireSize("direction", u, plan.pointSize);
            frame.write(TANGENT, u, out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            Frame.requireSize("weight", w, shape.size());
            frame.write(ADJOINT, w, out);
        }

        /** Takes one product for each column or for each row, whichever are fewer. */
        @Override
        public void jacobian(DMatrixRMaj out) {
            int rows = shape.size();
            int columns = plan.pointSize;
            Frame.requireSize("Jacobian", out, (long) rows * columns);
            boolean byColumn = columns <= rows;
            unit.reshape(Math.min(rows, columns), 1);
            image.reshape(Math.max(rows, columns), 1);
            for (int k = 0; k < unit.numRows; k++) {
                unit.data[k] = 1;
                frame.write(byColumn ? TANGENT : ADJOINT, unit, image);
                unit.data[k] = 0;
                for (int i = 0; i < image.numRows; i++) {
                    out.data[byColumn ? i * columns + k : k * columns + i] = image.data[i];
                }
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            frame.moveTo(x);
            return true;
        }
    }
}
