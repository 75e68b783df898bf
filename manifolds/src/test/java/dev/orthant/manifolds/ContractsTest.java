package dev.orthant.manifolds;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.testkit.ManifoldContract;
import dev.orthant.testkit.RetractionContract;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ContractsTest {
    @TestFactory
    Stream<DynamicContainer> manifolds() {
        return Samples.manifolds().stream()
                .map(manifold -> DynamicContainer.dynamicContainer(manifold.toString(), new BuiltIn(manifold).laws()));
    }

    @TestFactory
    Stream<DynamicContainer> retractions() {
        return Samples.retractions().stream()
                .map(retraction ->
                        DynamicContainer.dynamicContainer(retraction.name(), new OnBuiltIns(retraction).laws()));
    }

    private static final class BuiltIn extends ManifoldContract {
        private final Manifold manifold;

        BuiltIn(Manifold manifold) {
            this.manifold = manifold;
        }

        @Override
        protected Manifold manifold() {
            return manifold;
        }

        @Override
        protected double defect(DMatrixRMaj x) {
            return Samples.defect(manifold, x);
        }

        /** The antipode on a sphere; for a subspace, its first column turned through a right angle. */
        @Override
        protected Optional<DMatrixRMaj> cutPoint(DMatrixRMaj x) {
            if (manifold.dimension() == 0 || manifold instanceof Euclidean || manifold instanceof Product) {
                return Optional.empty();
            }
            if (manifold instanceof Sphere) {
                return Optional.of(Samples.sum(-1, x, 0, x));
            }
            DMatrixRMaj outside = CommonOps_DDRM.extractColumn(Samples.tangent(manifold.at(x), 7), 0, null);
            DMatrixRMaj y = x.copy();
            CommonOps_DDRM.insert(Samples.nearest(new Sphere(x.numRows), outside), y, 0, 0);
            return Optional.of(y);
        }
    }

    private static final class OnBuiltIns extends RetractionContract {
        private final Retraction retraction;

        OnBuiltIns(Retraction retraction) {
            this.retraction = retraction;
        }

        @Override
        protected Retraction retraction() {
            return retraction;
        }

        /** The contract's own manifolds stand for those of other plugins. */
        @Override
        protected List<Manifold> manifolds() {
            return Stream.concat(Samples.manifolds().stream(), super.manifolds().stream())
                    .toList();
        }

        @Override
        protected double defect(Manifold manifold, DMatrixRMaj x) {
            boolean builtIn = manifold.getClass().getPackage().equals(Sphere.class.getPackage());
            return builtIn ? Samples.defect(manifold, x) : super.defect(manifold, x);
        }

        @Override
        protected long[] seeds() {
            return new long[] {11};
        }
    }
}
