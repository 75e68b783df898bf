package dev.orthant.models.seeking;

import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.RunContext;
import dev.orthant.manifolds.Euclidean;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The cost as a function of the outputs and the time. It is known, so its derivatives take no plant time. */
final class OutputCost {
    private final Iterate at;
    private final DMatrixRMaj argument;
    private final int outputs;

    /** A timed cost takes the time as one more entry after the outputs. */
    OutputCost(Objective cost, boolean isTimed, int outputs) {
        this.outputs = outputs;
        this.argument = new DMatrixRMaj(outputs + (isTimed ? 1 : 0), 1);
        this.at =
                Minimization.minimize(new Euclidean(argument.numRows, 1), cost).iterateAt(argument, RunContext.of(0));
    }

    double value(DMatrixRMaj output, double time) {
        return moveTo(output, time).cost();
    }

    DMatrixRMaj gradient(DMatrixRMaj output, double time) {
        return CommonOps_DDRM.extract(moveTo(output, time).gradient(), 0, outputs, 0, 1);
    }

    DMatrixRMaj hessian(DMatrixRMaj output, double time) {
        moveTo(output, time);
        DMatrixRMaj hessian = new DMatrixRMaj(outputs, outputs);
        DMatrixRMaj product = argument.createLike();
        for (int i = 0; i < outputs; i++) {
            DMatrixRMaj axis = argument.createLike();
            axis.data[i] = 1;
            at.hessian(axis, product);
            System.arraycopy(product.data, 0, hessian.data, i * outputs, outputs);
        }
        return hessian;
    }

    private Iterate moveTo(DMatrixRMaj output, double time) {
        argument.fill(time);
        System.arraycopy(output.data, 0, argument.data, 0, outputs);
        at.moveTo(argument);
        return at;
    }
}
