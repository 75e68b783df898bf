package dev.orthant.app.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Provides;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.plugins.PluginFolders;
import dev.orthant.app.yaml.InputError;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Gives {@link RunModule} its registry and its file, for an application that embeds Orthant. */
public final class FileModule extends AbstractModule {
    private final Path file;
    private final List<Path> pluginFolders;

    public FileModule(Path file, List<Path> pluginFolders) {
        this.file = file;
        this.pluginFolders = List.copyOf(pluginFolders);
    }

    public static Multibinder<Provider<?>> providers(Binder binder) {
        return Multibinder.newSetBinder(binder, new TypeLiteral<Provider<?>>() {});
    }

    @Override
    protected void configure() {
        install(new RunModule());
        providers(binder());
    }

    @Provides
    @Lazy
    Registry registry(Set<Provider<?>> contributed) {
        PluginFolders folders =
                new PluginFolders(fault -> System.getLogger("dev.orthant").log(System.Logger.Level.WARNING, fault));
        pluginFolders.forEach(folders::load);
        Registry.Builder registry = folders.extend(Registry.load()).toBuilder();
        contributed.forEach(registry::add);
        return registry.build();
    }

    @Provides
    @Lazy
    ProblemFile problemFile(Registry registry) {
        return InputError.exported(() -> ProblemFile.configuration(file, registry));
    }
}
