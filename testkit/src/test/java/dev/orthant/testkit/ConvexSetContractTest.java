package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConvexSetContractTest {
    private static ConvexSetContract contract(SetFlaw flaw) {
        return new ConvexSetContract() {
            @Override
            protected ConvexSet set() {
                return new FlawedCube(flaw);
            }

            @Override
            protected double defect(DMatrixRMaj x) {
                return Linalg.maxAbs(x) - 1;
            }
        };
    }

    @Test
    void passesASoundSet() {
        assertThat(Verdicts.failures(contract(SetFlaw.NONE))).isEmpty();
    }

    @Test
    void passesTheWholeSpaceWithNoHook() {
        ConvexSetContract contract = new ConvexSetContract() {
            @Override
            protected ConvexSet set() {
                return ConvexSet.space();
            }
        };
        assertThat(Verdicts.failures(contract)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.orthant.testkit.SetFlaw#all")
    void namesTheLawThatAFlawBreaks(SetFlaw flaw) {
        Verdicts.assertBreaks(contract(flaw), flaw.law);
    }

    @Test
    void everyLawHasAFlawThatBreaksIt() {
        Verdicts.assertEachIsAmong(
                Verdicts.names(contract(SetFlaw.NONE)), SetFlaw.all().map(flaw -> flaw.law));
    }
}
