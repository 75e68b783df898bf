package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.manifold.Manifold;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifoldContractTest {
    private static ManifoldContract contract(Manifold manifold) {
        return new ManifoldContract() {
            @Override
            protected Manifold manifold() {
                return manifold;
            }

            @Override
            protected Optional<DMatrixRMaj> cutPoint(DMatrixRMaj x) {
                return Optional.of(Matrices.times(-1, x));
            }
        };
    }

    static Stream<Manifold> soundManifolds() {
        return Stream.of(
                new FlawedSphere(FlawedSphere.Flaw.NONE),
                new FlawedSphere(FlawedSphere.Flaw.NONE_WITHOUT_GEODESICS),
                new FlatTimesSphere(3, 0),
                new FlatTimesSphere(0, 4),
                new FlatTimesSphere(2, 3),
                new Positives());
    }

    @ParameterizedTest
    @MethodSource("soundManifolds")
    void passesASoundManifold(Manifold manifold) {
        assertThat(Verdicts.failures(contract(manifold))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROJECTION_NOT_TANGENT | project gives tangent vectors
            PROJECTION_CHANGES_INPUT | inputs are never changed
            HESSIAN_WITHOUT_CURVATURE | right to second order
            HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS | right to second order
            DIMENSION_TOO_LARGE | the dimension is the rank of the projection
            STALE_AFTER_MOVE | a moved space acts like a new one
            EXP_IS_ONLY_A_RETRACTION | a geodesic keeps its speed and its course
            LOG_BY_ARC_COSINE | small distances keep their digits
            LOG_ZERO_AT_ANTIPODE | at the cut locus and near it
            WRONG_CURVATURE | right triangles have the curvature claimed
            """)
    void namesTheLawThatAFlawBreaks(FlawedSphere.Flaw flaw, String law) {
        Verdicts.assertBreaks(contract(new FlawedSphere(flaw)), law);
    }
}
