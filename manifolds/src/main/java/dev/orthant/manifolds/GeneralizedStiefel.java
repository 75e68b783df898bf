package dev.orthant.manifolds;

import dev.orthant.api.Shape;
import org.ejml.data.DMatrix;

/** The n×p matrices with XᵀBX = I, for a positive definite B that may be sparse. Law: the metric is trace(UᵀBV). */
public final class GeneralizedStiefel extends Charted {
    public GeneralizedStiefel(DMatrix mass, int p) {
        super(new Stiefel(mass.getNumRows(), p), MassChart.of(mass), Shape.of(mass.getNumRows(), p));
    }

    @Override
    public String toString() {
        return "Generalized" + image;
    }
}
