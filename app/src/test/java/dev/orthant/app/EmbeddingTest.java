package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Stage;
import com.google.inject.util.Modules;
import dev.orthant.api.InvalidInputException;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Progress;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.app.guice.OrthantModule;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmbeddingTest extends Desk {
    @Test
    void aSolverComesFromAFileWithoutAProblemInAnyStage() {
        Injector injector = Guice.createInjector(Stage.PRODUCTION, module("solver: {type: lbfgs, memory: 3}\n"));

        assertThat(injector.getInstance(Solver.class).name()).isEqualTo("lbfgs");
        assertThatThrownBy(() -> injector.getInstance(Run.class)).hasMessageContaining("the key 'problem' is missing");
    }

    @Test
    void eachRunIsNewAndEveryObserverSeesIt() {
        List<Progress> seen = new ArrayList<>();
        write("a.csv", "2,1\n1,2\n");
        Injector injector = Guice.createInjector(
                module("problem: eigen\nmatrix: a.csv\n"),
                binder -> OrthantModule.observers(binder).addBinding().toInstance(seen::add));

        Result first = injector.getInstance(Run.class).finish();
        Result second = injector.getInstance(Run.Builder.class).seed(5).solve();

        assertThat(first.value()).isCloseTo(1, within(1e-12));
        assertThat(seen).hasSize((int) (first.iterations() + second.iterations() + 2));
        assertThat(injector.getInstance(Problem.class)).isSameAs(injector.getInstance(Problem.class));
    }

    @Test
    void theFileCanNameAContributedProvider() {
        Injector injector = Guice.createInjector(
                module(ROSENBROCK + "solver: fake\n"),
                binder -> OrthantModule.providers(binder)
                        .addBinding()
                        .toInstance(Fakes.solver(Fit.yes(), x -> x.fill(1))));

        Result result = injector.getInstance(Run.class).finish();

        assertThat(result.solver()).isEqualTo("fake");
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void anOverriddenSolverRunsUnderTheFilesRules() {
        Solver mine = Fakes.solver(Fit.yes(), x -> x.fill(2)).create(Options.none());
        Injector injector = Guice.createInjector(
                Modules.override(module(ROSENBROCK + "solver: newton\nstop: {max-iterations: 4}\n"))
                        .with(binder -> binder.bind(Solver.class).toInstance(mine)));

        Result result = injector.getInstance(Run.class).finish();

        assertThat(result.x().data).containsExactly(2, 2);
        assertThat(result.iterations()).isEqualTo(4);
    }

    @Test
    void aMistakeNamesItsLine() {
        Injector injector = Guice.createInjector(module("seed: 1\nsolver: {type: lbfgs, memory: -1}\n"));

        assertThatThrownBy(() -> injector.getInstance(Solver.class))
                .cause()
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("config.yaml:2: memory must be");
    }

    @Test
    void completionKnowsTheCommandsAndFlags() {
        assertThat(run("completion").succeeded().out()).contains("solve", "--plugins", "complete -F");
    }

    private OrthantModule module(String yaml) {
        return new OrthantModule(write("config.yaml", yaml));
    }
}
