package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.OrthonormalColumns;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.testkit.ManifoldContract;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ProductTest {
    private final Product mixed = Product.of("shift", new Euclidean(1), "axis", new Sphere(2));

    @Test
    void packsItsFactorsInOrder() {
        Product product = mixed.and("frame", new Stiefel(3, 2));
        assertThat(product.shape().parts().keySet()).containsExactly("shift", "axis", "frame");
        assertThat(product.shape().offset("frame")).isEqualTo(3);
        assertThat(product.dimension()).isEqualTo(1 + 1 + 3);
        assertThat(product).hasToString("Product(shift: Euclidean(1), axis: Sphere(2), frame: Stiefel(3, 2))");
    }

    @Test
    void appliesAChosenRetractionWhereItCanAndTheDefaultElsewhere() {
        Product nested = Product.of("inner", mixed, "last", new Euclidean(1));
        Retraction cayley = nested.adopt(new CayleyRetraction()).orElseThrow();
        TangentSpace at = nested.at(Linalg.vector(5, 1, 0, 7));
        DMatrixRMaj v = Linalg.vector(1, 0, 2, -1);
        assertThat(cayley.name()).isEqualTo("cayley");
        Samples.assertClose(Samples.step(cayley, at, v, 1), Linalg.vector(6, 0, 1, 6), 1e-15);

        DMatrixRMaj normalised = Linalg.vector(6, 1 / Math.sqrt(5), 2 / Math.sqrt(5), 6);
        assertThat(nested.retraction().name()).isEqualTo("projection");
        Samples.assertClose(Samples.step(nested.retraction(), at, v, 1), normalised, 1e-15);
        Samples.assertClose(Samples.step(new ProjectionRetraction(), at, v, 1), normalised, 1e-15);
    }

    @Test
    void refusesARetractionThatNoFactorTakes() {
        assertThat(Product.of("a", new Euclidean(1), "b", new Euclidean(2)).adopt(new QrRetraction()))
                .isEmpty();
    }

    @Test
    void passesOnTheCapabilitiesThatHold() {
        Product withFrame = mixed.and("frame", new Stiefel(3, 2));
        assertThat(mixed.as(Geodesics.class).orElseThrow().curvature()).isEmpty();
        assertThat(mixed.as(Quotient.class)).isEmpty();
        assertThat(mixed.as(OrthonormalColumns.class)).isEmpty();
        assertThat(withFrame.as(Exponential.class)).isPresent();
        assertThat(withFrame.as(Geodesics.class)).isEmpty();
        assertThat(mixed.and("line", new Grassmann(3, 1)).as(Quotient.class)).isPresent();
    }

    @Test
    void isBoundedOnlyIfEveryFactorIs() {
        assertThat(mixed.diameter()).isInfinite();
        assertThat(Product.of("a", new Sphere(2), "b", new Sphere(3)).diameter())
                .isCloseTo(Math.PI * Math.sqrt(2), within(1e-15));
    }

    @TestFactory
    List<DynamicTest> obeysTheLawsWithAFactorThatHasAMetricOfItsOwn() {
        return new ManifoldContract() {
            @Override
            protected Manifold manifold() {
                return Product.of("axis", new Sphere(3), "heavy", new Weighted(new Sphere(3)));
            }
        }.laws();
    }

    @Test
    void addsUpTheMetricsOfItsFactors() {
        Product product = Product.of("plain", new Euclidean(1), "heavy", new Weighted(new Euclidean(1)));
        assertThat(product.at(Linalg.vector(0, 0)).norm(Linalg.vector(3, 2))).isEqualTo(5);
    }

    /** A manifold with four times its metric, no capabilities, and tangent spaces that cannot move. */
    private record Weighted(Manifold plain) implements Manifold {
        @Override
        public Shape shape() {
            return plain.shape();
        }

        @Override
        public int dimension() {
            return plain.dimension();
        }

        @Override
        public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
            plain.nearest(y, out);
        }

        @Override
        public void random(RandomGenerator random, DMatrixRMaj out) {
            plain.random(random, out);
        }

        @Override
        public Retraction retraction() {
            return new ProjectionRetraction();
        }

        @Override
        public TangentSpace at(DMatrixRMaj x) {
            return new WeightedSpace(this, plain.at(x.copy()), x);
        }
    }

    private record WeightedSpace(Manifold manifold, TangentSpace plain, DMatrixRMaj point) implements TangentSpace {
        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            plain.project(v, out);
        }

        @Override
        public double inner(DMatrixRMaj u, DMatrixRMaj v) {
            return 4 * plain.inner(u, v);
        }

        @Override
        public void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
            plain.gradient(euclideanGradient, out);
            Linalg.scale(0.25, out, out);
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            return (u, product, out) -> {
                plain.hessian(euclideanGradient).convert(u, product, out);
                Linalg.scale(0.25, out, out);
            };
        }
    }
}
