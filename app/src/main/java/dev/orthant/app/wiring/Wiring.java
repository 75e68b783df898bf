package dev.orthant.app.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Observer;
import dev.orthant.app.config.DataFiles;
import dev.orthant.app.config.GivenPoints;
import dev.orthant.app.config.Matrices;
import dev.orthant.app.config.ProblemFile;
import java.util.List;

/** The objects that {@link RunModule} binds for one problem file. */
public final class Wiring {
    private final Injector injector;
    private final List<Observer> observers;

    public Wiring(Registry registry, ProblemFile file, List<Observer> observers) {
        this(registry, file, observers, Modules.EMPTY_MODULE);
    }

    private Wiring(Registry registry, ProblemFile file, List<Observer> observers, Module shared) {
        this.observers = List.copyOf(observers);
        injector = Guice.createInjector(Modules.override(new RunModule()).with(shared), binder -> {
            binder.bind(Registry.class).toInstance(registry);
            binder.bind(ProblemFile.class).toInstance(file);
            binder.requireExplicitBindings();
            for (Observer observer : observers) {
                Multibinder.newSetBinder(binder, Observer.class).addBinding().toInstance(observer);
            }
        });
    }

    /** Wires a file that differs in its solver alone, and keeps the data and the problem. */
    public Wiring withSolverOf(ProblemFile other) {
        return new Wiring(get(Registry.class), other, observers, binder -> {
            binder.bind(DataFiles.class).toInstance(get(DataFiles.class));
            binder.bind(Matrices.class).toInstance(get(Matrices.class));
            binder.bind(GivenPoints.class).toInstance(get(GivenPoints.class));
            binder.bind(Problem.class).toInstance(get(Problem.class));
        });
    }

    /** Returns the object of a type, and throws what its making threw, not Guice's wrapper. */
    public <T> T get(Class<T> type) {
        try {
            return injector.getInstance(type);
        } catch (ProvisionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
