package dev.orthant.app.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.multibindings.Multibinder;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.solver.Observer;
import dev.orthant.app.config.ProblemFile;
import java.util.List;

/** The objects that {@link RunModule} binds for one problem file. */
public final class Wiring {
    private final Injector injector;

    public Wiring(Registry registry, ProblemFile file, List<Observer> observers) {
        injector = Guice.createInjector(new RunModule(), binder -> {
            binder.bind(Registry.class).toInstance(registry);
            binder.bind(ProblemFile.class).toInstance(file);
            binder.requireExplicitBindings();
            for (Observer observer : observers) {
                Multibinder.newSetBinder(binder, Observer.class).addBinding().toInstance(observer);
            }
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
