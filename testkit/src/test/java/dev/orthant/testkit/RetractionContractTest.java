package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    @ParameterizedTest
    @MethodSource("flaws")
    void namesTheLawThatAFlawBreaks(Flaw flaw) {
        Verdicts.assertBreaks(contract(flaw.home(), flaw.step()), flaw.law());
    }

    /** Only a manifold can hand out a retraction that does not support it. */
    @Test
    void everyLawHasAFlawThatBreaksIt() {
        Verdicts.assertEachIsAmong(
                Verdicts.names(contract(SPHERE, SPHERE::retract)),
                Stream.concat(flaws().map(Flaw::law), Stream.of("it supports the manifold")));
    }

    static Stream<Flaw> flaws() {
        SharedScratch scratch = new SharedScratch();
        return Stream.of(
                new Flaw("some manifold adopts it", new Positives(), SPHERE::retract),
                new Flaw("R(0) = x", (at, v, t, out) -> {
                    SPHERE.retract(at, v, t, out);
                    Linalg.scale(-1, out, out);
                }),
                new Flaw("R(tv) = x + tv + O(t²)", (at, v, t, out) -> SPHERE.exp(at, v, 1.01 * t, out)),
                new Flaw(
                        "only the product tv matters",
                        (at, v, t, out) -> SPHERE.exp(at, v, Linalg.norm(v) < 1e-10 ? 0 : t, out)),
                new Flaw("steps stay on the manifold", (at, v, t, out) -> Linalg.combine(1, at.point(), t, v, out)),
                new Flaw("errors do not pile up", (at, v, t, out) -> {
                    SPHERE.exp(at, v, t, out);
                    Linalg.scale(Linalg.norm(at.point()), out, out);
                }),
                new Flaw("a step too long gives a point or entries that are not finite", (at, v, t, out) -> {
                    Linalg.combine(1, at.point(), t, v, out);
                    Linalg.scale(1 / Math.sqrt(Linalg.dot(out, out)), out, out);
                }),
                new Flaw("a step changes no input", (at, v, t, out) -> {
                    Linalg.scale(t, v, v);
                    SPHERE.retract(at, v, 1, out);
                }),
                new Flaw(
                        "threads can share the retraction",
                        (at, v, t, out) -> SPHERE.retract(at, scratch.pass(v), t, out)));
    }

    /** A wrong step on a manifold, and a law that it breaks. */
    record Flaw(String law, Manifold home, Exponential step) {
        Flaw(String law, Exponential step) {
            this(law, SPHERE, step);
        }
    }
}
