package dev.orthant.manifolds;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** The subspaces of dimension p, each given by any basis with XᵀBX = I. Laws: those of {@link Grassmann}, in the metric of B. */
public final class GeneralizedGrassmann extends Charted implements Geodesics, Quotient {
    public GeneralizedGrassmann(DMatrix mass, int p) {
        super(new Grassmann(mass.getNumRows(), p), MassChart.of(mass), Shape.of(mass.getNumRows(), p));
    }

    @Override
    public double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
        return logInImage(at, y, out);
    }

    @Override
    public void align(DMatrixRMaj x, DMatrixRMaj y, DMatrixRMaj out) {
        Frames.align(x, y, out);
    }

    @Override
    public String toString() {
        return "Generalized" + image;
    }
}
