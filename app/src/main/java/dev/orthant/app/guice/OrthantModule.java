package dev.orthant.app.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.multibindings.Multibinder;
import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Observer;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.app.wiring.FileModule;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Binds what a configuration file describes. The file is a problem file, which may leave out the problem.
 *
 * <ul>
 *   <li>{@link Registry}: the installed providers, those in the plugin folders, and those contributed to {@link #providers}.
 *   <li>{@link Problem}: the file's.
 *   <li>{@link Solver}: the file's, or else the best for the problem.
 *   <li>{@link Run.Builder}: a new one each time, with the file's start and rules and all {@link #observers}.
 *   <li>{@link Run}: a new one each time, from such a builder.
 * </ul>
 *
 * <p>Laws: nothing is read before it is injected, in any stage. Each binding uses the others through the injector, so
 * {@code Modules.override} can replace any of them. A mistake in the file is reported with its line.
 */
public final class OrthantModule extends AbstractModule {
    private final Path file;
    private final List<Path> pluginFolders;

    public OrthantModule(Path configuration) {
        this(configuration, List.of());
    }

    private OrthantModule(Path file, List<Path> pluginFolders) {
        this.file = file;
        this.pluginFolders = pluginFolders;
    }

    /** Returns a module that also loads the plugins in a folder. They run with the application's rights. */
    public OrthantModule withPlugins(Path folder) {
        return new OrthantModule(
                file, Stream.concat(pluginFolders.stream(), Stream.of(folder)).toList());
    }

    /** Returns the set to which a module adds observers of every run. */
    public static Multibinder<Observer> observers(Binder binder) {
        return Multibinder.newSetBinder(binder, Observer.class);
    }

    /** Returns the set to which a module adds providers of any kind, which the file can then name. */
    public static Multibinder<Provider<?>> providers(Binder binder) {
        return FileModule.providers(binder);
    }

    @Override
    protected void configure() {
        install(new FileModule(file, pluginFolders));
    }
}
