package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OperatorContractTest {
    private static OperatorContract contract(OperatorFlaw flaw) {
        return new OperatorContract() {
            @Override
            protected Operator operator() {
                return new FlawedShear(flaw);
            }

            @Override
            protected Shape shape() {
                return Shape.of(2, 1);
            }
        };
    }

    @Test
    void passesASoundOperator() {
        assertThat(Verdicts.failures(contract(OperatorFlaw.NONE))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.orthant.testkit.OperatorFlaw#all")
    void namesTheLawThatAFlawBreaks(OperatorFlaw flaw) {
        Verdicts.assertBreaks(contract(flaw), flaw.law);
    }

    @Test
    void everyLawHasAFlawThatBreaksIt() {
        Verdicts.assertEachIsAmong(
                Verdicts.names(contract(OperatorFlaw.NONE)), OperatorFlaw.all().map(flaw -> flaw.law));
    }
}
