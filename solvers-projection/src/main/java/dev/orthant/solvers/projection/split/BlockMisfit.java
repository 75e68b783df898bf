package dev.orthant.solvers.projection.split;

import dev.orthant.api.minimize.Iterate;
import org.ejml.data.DMatrixRMaj;

/** The misfit of rows that lie elsewhere, and show only its cost and gradient. */
record BlockMisfit(Iterate at) implements Misfit {
    @Override
    public boolean moveTo(DMatrixRMaj x) {
        at.moveTo(x);
        return Double.isFinite(at.cost());
    }

    @Override
    public double cost() {
        return at.cost();
    }

    @Override
    public double residual() {
        return Math.sqrt(2 * at.cost());
    }

    @Override
    public void gradient(DMatrixRMaj out) {
        out.setTo(at.gradient());
    }
}
