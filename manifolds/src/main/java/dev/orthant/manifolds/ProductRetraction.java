package dev.orthant.manifolds;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Steps each factor of a product by a retraction of its own. */
record ProductRetraction(String name, List<Retraction> factors) implements Retraction {
    @Override
    public boolean supports(Manifold manifold) {
        return manifold instanceof Factored product
                && product.parts.size() == factors.size()
                && IntStream.range(0, factors.size())
                        .allMatch(i -> factors.get(i).supports(product.parts.get(i)));
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        ProductSpace.of(at).forEach((factor, i) -> factor.retract(factors.get(i), v, t, out));
    }
}
