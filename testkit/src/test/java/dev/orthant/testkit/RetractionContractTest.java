package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class RetractionContractTest {
    private static final FlatTimesSphere SPHERE = new FlatTimesSphere(0, 4);

    private static RetractionContract contract(Manifold home, Exponential step) {
        return new RetractionContract() {
            @Override
            protected Retraction retraction() {
                return new Retraction() {
                    @Override
                    public boolean supports(Manifold manifold) {
                        return manifold.equals(home);
                    }

                    @Override
                    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
                        step.exp(at, v, t, out);
                    }
                };
            }
        };
    }

    @Test
    void passesASoundRetraction() {
        assertThat(Verdicts.failures(contract(SPHERE, SPHERE::retract))).isEmpty();
    }

    @Test
    void failsIfNoManifoldAdoptsTheRetraction() {
        Verdicts.assertBreaks(contract(new Positives(), SPHERE::retract), "some manifold adopts it");
    }

    @Test
    void catchesARotationThatKeepsTheDefectOfItsStart() {
        Exponential drifting = (at, v, t, out) -> {
            SPHERE.exp(at, v, t, out);
            Linalg.scale(Linalg.norm(at.point()), out, out);
        };
        Verdicts.assertBreaks(contract(SPHERE, drifting), "errors do not pile up");
    }

    @Test
    void catchesAWrongSpeed() {
        Verdicts.assertBreaks(contract(SPHERE, (at, v, t, out) -> SPHERE.exp(at, v, 1.01 * t, out)), "O(t²)");
    }

    @Test
    void catchesAFlippedSign() {
        Exponential flipping = (at, v, t, out) -> {
            SPHERE.retract(at, v, t, out);
            Linalg.scale(-1, out, out);
        };
        Verdicts.assertBreaks(contract(SPHERE, flipping), "R(0) = x");
    }

    @Test
    void catchesALengthThatOverflows() {
        Exponential naive = (at, v, t, out) -> {
            Linalg.combine(1, at.point(), t, v, out);
            Linalg.scale(1 / Math.sqrt(Linalg.dot(out, out)), out, out);
        };
        Verdicts.assertBreaks(contract(SPHERE, naive), "a step too long gives a point or entries that are not finite");
    }
}
