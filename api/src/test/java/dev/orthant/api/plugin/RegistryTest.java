package dev.orthant.api.plugin;

import static dev.orthant.api.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Parabola;
import dev.orthant.api.solver.Solver;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private static final Problem PROBLEM = new Parabola();

    @Test
    void listsAKindByName() {
        Registry registry =
                Registry.of(List.of(solver("newton", Fit.yes()), new Negation("negate"), solver("lbfgs", Fit.yes())));
        assertThat(registry.providers(Kind.SOLVER))
                .extracting(provider -> provider.declaration().name())
                .containsExactly("lbfgs", "newton");
        assertThat(registry.providers(Kind.SET)).isEmpty();
    }

    @Test
    void eachKindHasNamesOfItsOwn() {
        Bidder solver = solver("projection", Fit.yes());
        Negation operator = new Negation("projection");
        Registry registry = Registry.of(List.of(solver, operator));
        assertThat(registry.provider(Kind.SOLVER, "projection")).isSameAs(solver);
        assertThat(registry.provider(Kind.OPERATOR, "projection")).isSameAs(operator);
    }

    @Test
    void aFailedLookupSuggestsOrListsNames() {
        Registry registry = Registry.of(List.of(solver("newton", Fit.yes()), solver("lbfgs", Fit.yes())));
        assertRefused(
                () -> registry.provider(Kind.SOLVER, "netwon"),
                null,
                "there is no solver 'netwon'; did you mean 'newton'?");
        assertRefused(() -> registry.provider(Kind.SOLVER, "annealing"), null, "known: lbfgs, newton");
        assertRefused(() -> registry.provider(Kind.SET, "newton"), null, "there is no set 'newton'; there are none");
    }

    @Test
    void ranksFittingSolversByTheirBidAndThenByName() {
        Registry registry = Registry.of(List.of(
                solver("a-plain", Fit.yes()),
                solver("d-tied", Fit.preferred(20)),
                solver("c-tied", Fit.preferred(20)),
                solver("b-unfit", Fit.no("it needs a set")),
                solver("e-special", Fit.preferred(50)),
                new Bidder("f-needy", Fit.preferred(99), Option.number("step", ""))));
        assertThat(registry.solversFor(PROBLEM))
                .extracting(Solver::name)
                .containsExactly("e-special", "c-tied", "d-tied", "a-plain");
        assertThat(registry.solverFor(PROBLEM).name()).isEqualTo("e-special");
    }

    @Test
    void saysSoIfNoSolverFits() {
        Registry registry = Registry.of(List.of(solver("cq", Fit.no("it needs a set"))));
        assertRefused(() -> registry.solverFor(PROBLEM), "solver", "no installed solver fits");
    }

    private static Bidder solver(String name, Fit bid) {
        return new Bidder(name, bid, Option.number("step", "").orElse(1.0));
    }

    private record Bidder(String name, Fit bid, Option<?> option) implements SolverProvider, Solver {
        @Override
        public Declaration declaration() {
            return Declaration.builder(name, "").options(option).build();
        }

        @Override
        public Solver create(Options options) {
            return this;
        }

        @Override
        public Fit fit(Problem problem) {
            return bid;
        }

        @Override
        public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
            throw new AssertionError("choosing a solver must not run it");
        }
    }

    private record Negation(String name) implements OperatorProvider {
        @Override
        public Declaration declaration() {
            return Declaration.builder(name, "").build();
        }

        @Override
        public Operator create(Options options) {
            return (x, out) -> Linalg.scale(-1, x, out);
        }
    }
}
