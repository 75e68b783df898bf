package dev.orthant.manifolds;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The tangent space of a product: one space for each factor, each working on its slice of the packed column. */
final class ProductSpace implements TangentSpace {
    private final Product manifold;
    private final List<FactorSpace> factors = new ArrayList<>();
    private final boolean frobenius;
    private DMatrixRMaj point;
    private @Nullable Hessian prepared;

    ProductSpace(Product manifold, DMatrixRMaj x) {
        this.manifold = manifold;
        this.point = Points.requireShape(manifold, x);
        boolean allFrobenius = true;
        int offset = 0;
        for (Manifold factor : manifold.factors().values()) {
            FactorSpace slice = new FactorSpace(factor, offset, x);
            factors.add(slice);
            allFrobenius &= slice.space() instanceof EmbeddedSpace
                    || (slice.space() instanceof ProductSpace nested && nested.frobenius);
            offset += factor.shape().size();
        }
        this.frobenius = allFrobenius;
    }

    static List<FactorSpace> factorsOf(TangentSpace space) {
        if (space instanceof ProductSpace product) {
            return product.factors;
        }
        throw new IllegalArgumentException("a tangent space of " + space.manifold() + " is not that of a product");
    }

    List<FactorSpace> factors() {
        return factors;
    }

    @Override
    public Manifold manifold() {
        return manifold;
    }

    @Override
    public DMatrixRMaj point() {
        return point;
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        point = Points.requireShape(manifold, x);
        prepared = null;
        for (FactorSpace factor : factors) {
            factor.moveTo(x);
        }
        return true;
    }

    @Override
    public double inner(DMatrixRMaj u, DMatrixRMaj v) {
        if (frobenius) {
            return Linalg.dot(u, v);
        }
        double sum = 0;
        for (FactorSpace factor : factors) {
            sum += factor.inner(u, v);
        }
        return sum;
    }

    @Override
    public double norm(DMatrixRMaj u) {
        return frobenius ? Linalg.norm(u) : Math.sqrt(inner(u, u));
    }

    @Override
    public void project(DMatrixRMaj v, DMatrixRMaj out) {
        for (FactorSpace factor : factors) {
            factor.project(v, out);
        }
    }

    @Override
    public void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
        for (FactorSpace factor : factors) {
            factor.gradient(euclideanGradient, out);
        }
    }

    @Override
    public void transport(TangentSpace from, DMatrixRMaj v, DMatrixRMaj out) {
        List<FactorSpace> origins = factorsOf(from);
        for (int i = 0; i < factors.size(); i++) {
            factors.get(i).transport(origins.get(i), v, out);
        }
    }

    @Override
    public Hessian hessian(DMatrixRMaj euclideanGradient) {
        Hessian[] conversions = new Hessian[factors.size()];
        return new Hessian() {
            @Override
            public void convert(DMatrixRMaj u, DMatrixRMaj euclideanProduct, DMatrixRMaj out) {
                // The factors keep one gradient's slices, so a Hessian that takes over from another reloads them.
                for (int i = 0; i < conversions.length; i++) {
                    if (prepared != this) {
                        conversions[i] = factors.get(i).hessian(euclideanGradient);
                    }
                    factors.get(i).convert(conversions[i], u, euclideanProduct, out);
                }
                prepared = this;
            }
        };
    }
}
