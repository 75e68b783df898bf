package dev.orthant.manifolds;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Steps each factor of a product by a retraction of its own. */
record ProductRetraction(String name, List<Retraction> factors) implements Retraction {
    @Override
    public boolean supports(Manifold manifold) {
        if (!(manifold instanceof Product product) || product.factors().size() != factors.size()) {
            return false;
        }
        int i = 0;
        for (Manifold factor : product.factors().values()) {
            if (!factors.get(i++).supports(factor)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        List<FactorSpace> spaces = ProductSpace.factorsOf(at);
        for (int i = 0; i < factors.size(); i++) {
            spaces.get(i).retract(factors.get(i), v, t, out);
        }
    }
}
