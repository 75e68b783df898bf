package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Fit;
import dev.orthant.manifolds.Euclidean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckTest extends Desk {
    private Outcome check(String yaml) {
        return run("check", write("p.yaml", yaml).toString(), "--json");
    }

    private static Map<Object, Object> outcomes(Outcome report) {
        Map<Object, Object> bySubject = new HashMap<>();
        for (Object item : (List<?>) report.get("checks")) {
            Map<?, ?> check = (Map<?, ?>) item;
            bySubject.put(check.get("subject"), check.get("outcome"));
        }
        return bySubject;
    }

    @Test
    void exactDerivativesPass() {
        assertThat(outcomes(check(ROSENBROCK).succeeded()))
                .containsEntry("fit", "passed")
                .containsEntry("gradient", "passed")
                .containsEntry("hessian", "passed");
    }

    @Test
    void aWrongGradientFails() {
        Objective wrong = Objective.of(x -> x.get(0) * x.get(0), (x, out) -> out.set(0, 3 * x.get(0)));
        extraPlugins.add(Fakes.problem(options -> Minimization.minimize(new Euclidean(1), wrong)));
        Outcome report = check("problem: fake\nstart: 1");

        assertThat(report.exit()).isEqualTo(1);
        assertThat(report.get("status")).isEqualTo("failed");
        assertThat(outcomes(report)).containsEntry("gradient", "failed");
    }

    @Test
    void aStartOnAKinkIsNoFaultOfTheDerivatives() {
        assertThat(outcomes(check("problem: minimize\ncost: abs(x) + exp(x)\nstart: 0")
                        .succeeded()))
                .containsEntry("gradient", "passed");
    }

    @Test
    void theChosenRetractionIsTheOneTested() {
        assertThat(check(EIGEN + "solver: {type: lbfgs, retraction: cayley}")
                        .succeeded()
                        .out())
                .contains("(cayley)");
    }

    @Test
    void noStepIsTaken() {
        extraPlugins.add(Fakes.solver(Fit.yes(), x -> {
            throw new AssertionError("a step");
        }));

        assertThat(check(EIGEN + "solver: fake").succeeded().get("solver")).isEqualTo("fake");
    }

    @Test
    void whatSolveRefusesCheckRefuses() {
        assertThat(check(EIGEN + "stop: {error: 1}").refusal()).contains("needs a reference");
        assertThat(check("problem: minimize\ncost: log(x)\nstart: -1").refusal())
                .startsWith("p.yaml:3: ");
    }
}
