package dev.orthant.app.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.app.config.Binder;
import dev.orthant.app.config.DataFiles;
import dev.orthant.app.config.GivenPoints;
import dev.orthant.app.config.Matrices;
import dev.orthant.app.config.Plugin;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.config.SolverChoice;
import dev.orthant.app.config.StopRules;
import java.util.Optional;
import java.util.Set;

/**
 * Binds the parts of a {@link Run} to what a problem file says. Data, problem and solver are made once; each {@code Run}
 * asked for is a new one. Other modules add observers to the multibound set of {@link Observer}.
 */
public final class RunModule extends AbstractModule {
    private final Registry registry;
    private final ProblemFile file;

    public RunModule(Registry registry, ProblemFile file) {
        this.registry = registry;
        this.file = file;
    }

    @Override
    protected void configure() {
        bind(Registry.class).toInstance(registry);
        bind(ProblemFile.class).toInstance(file);
        Multibinder.newSetBinder(binder(), Observer.class);
    }

    @Provides
    @Singleton
    static DataFiles dataFiles(ProblemFile file) {
        return new DataFiles(file);
    }

    @Provides
    @Singleton
    static Matrices matrices(ProblemFile file, DataFiles files) {
        return new Matrices(file, files);
    }

    @Provides
    static Binder optionBinder(Registry registry, Matrices matrices, GivenPoints points) {
        return new Binder(registry, matrices, points);
    }

    @Provides
    @Singleton
    static GivenPoints points(ProblemFile file, Matrices matrices) {
        return new GivenPoints(file, matrices);
    }

    @Provides
    @Singleton
    static Problem problem(ProblemFile file, Binder binder, GivenPoints points) {
        Plugin<Problem> plugin = file.problem(binder);
        Optional<Shape> hint = points.shapeHint();
        return hint.isPresent() ? plugin.create(hint.get()) : plugin.create();
    }

    @Provides
    @Singleton
    static SolverChoice choice(ProblemFile file, Problem problem, Registry registry, Binder binder) {
        return SolverChoice.of(file, problem, registry, binder);
    }

    @Provides
    static Solver solver(SolverChoice choice) {
        return choice.solver();
    }

    @Provides
    static StopRules stopRules(ProblemFile file) {
        return new StopRules(file);
    }

    @Provides
    static Run run(
            ProblemFile file,
            StopRules stop,
            Problem problem,
            Solver solver,
            GivenPoints points,
            Set<Observer> observers) {
        Run.Builder run = Run.builder(problem, solver).seed(file.seed());
        points.start(problem.shape()).ifPresent(run::start);
        points.reference(problem.shape()).ifPresent(run::reference);
        stop.applyTo(run);
        observers.forEach(run::observe);
        return run.build();
    }
}
