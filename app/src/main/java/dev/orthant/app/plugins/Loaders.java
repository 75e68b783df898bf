package dev.orthant.app.plugins;

import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stacks class loaders for plugins that can live together: their libraries, then a module layer for the modular ones, then
 * the plain ones. Orthant's own classes come first, so a second copy of EJML is harmless.
 */
final class Loaders {
    private static final Module API = Registry.class.getModule();

    private Loaders() {}

    /** Returns a loader that sees all the plugins, and from which each of their providers links. */
    static ClassLoader open(List<Jar> plugins, List<Jar> libraries) throws BadJar {
        // On the class path there is no module of Orthant for a plugin to read.
        List<Jar> modular = plugins.stream()
                .filter(jar -> API.isNamed() && jar.descriptor().isPresent())
                .toList();
        ClassLoader loader = onClassPath(libraries, Loaders.class.getClassLoader());
        if (!modular.isEmpty()) {
            loader = inLayer(
                    modular, Stream.concat(plugins.stream(), libraries.stream()).toList(), loader);
        }
        loader = onClassPath(
                plugins.stream().filter(jar -> !modular.contains(jar)).toList(), loader);
        for (Jar plugin : plugins) {
            requireLinked(plugin, loader);
        }
        return loader;
    }

    private static ClassLoader onClassPath(List<Jar> jars, ClassLoader parent) throws BadJar {
        URL[] places = new URL[jars.size()];
        for (int k = 0; k < places.length; k++) {
            try {
                places[k] = jars.get(k).file().toUri().toURL();
            } catch (MalformedURLException e) {
                throw new BadJar(jars.get(k).file(), "its path makes no URL");
            }
        }
        return jars.isEmpty() ? parent : new URLClassLoader(places, parent);
    }

    /** Adds one module after another, so that a failure has one culprit. */
    private static ClassLoader inLayer(List<Jar> modular, List<Jar> all, ClassLoader parent) throws BadJar {
        ModuleFinder finder = finder(all);
        ModuleLayer base = API.getLayer();
        List<String> roots = new ArrayList<>();
        ClassLoader loader = parent;
        for (Jar plugin : modular) {
            roots.add(plugin.descriptor().orElseThrow().name());
            try {
                Configuration resolved = base.configuration().resolve(ModuleFinder.of(), finder, roots);
                loader = base.defineModulesWithOneLoader(resolved, parent).findLoader(roots.get(0));
            } catch (FindException | ResolutionException | LayerInstantiationException e) {
                throw new BadJar(plugin.file(), String.valueOf(e.getMessage()));
            }
        }
        return loader;
    }

    /** Resolving one automatic module brings in all that can be found, so only those that are required are offered. */
    private static ModuleFinder finder(List<Jar> jars) {
        Set<String> required = jars.stream()
                .flatMap(jar -> jar.descriptor().stream())
                .flatMap(descriptor -> descriptor.requires().stream())
                .map(ModuleDescriptor.Requires::name)
                .collect(Collectors.toSet());
        return ModuleFinder.of(jars.stream()
                .filter(jar -> jar.descriptor().isPresent()
                        || jar.module()
                                .filter(module ->
                                        required.contains(module.descriptor().name()))
                                .isPresent())
                .map(Jar::file)
                .toArray(Path[]::new));
    }

    private static void requireLinked(Jar plugin, ClassLoader loader) throws BadJar {
        for (String name : plugin.providers()) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                boolean hasFactory = Arrays.stream(type.getMethods())
                        .anyMatch(method -> method.getName().equals("provider"));
                if (!hasFactory && !Provider.class.isAssignableFrom(type)) {
                    throw new BadJar(plugin.file(), name + " is listed as a provider, but is none");
                }
                if (!hasFactory
                        && Arrays.stream(type.getConstructors()).noneMatch(made -> made.getParameterCount() == 0)) {
                    throw new BadJar(plugin.file(), name + " needs a public constructor without arguments");
                }
            } catch (ClassNotFoundException e) {
                throw new BadJar(plugin.file(), "it lists the provider " + name + ", but holds no such class");
            } catch (LinkageError | SecurityException e) {
                throw new BadJar(plugin.file(), name + " cannot be loaded: " + PluginFolders.explain(e));
            }
        }
    }
}
