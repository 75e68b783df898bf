package dev.orthant.app.plugins;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.plugin.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Adds the plugins in folders to a registry.
 *
 * <p>A jar that names providers is a plugin, and any other a library for the plugins beside it. A subfolder with a plugin is
 * a world of its own; one without holds more libraries. Law: a jar that cannot be used is reported and harms no other.
 */
public final class PluginFolders {
    private final Consumer<String> faults;
    private final Set<Path> places = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<ClassLoader> loaders = new ArrayList<>();

    public PluginFolders(Consumer<String> faults) {
        this.faults = faults;
    }

    /** Loads a folder, or one jar; what has been loaded already is passed over. */
    public void load(Path place) {
        try {
            if (!places.add(place.toRealPath())) {
                return;
            }
        } catch (IOException e) {
            throw new InvalidInputException("there is no folder of plugins " + place);
        }
        List<Path> children = Files.isDirectory(place) ? children(place) : List.of(place);
        List<Jar> jars = inspect(Files.isDirectory(place) ? jarsAmong(children) : children);
        int before = loaders.size();
        for (Path folder : children.stream().filter(Files::isDirectory).toList()) {
            List<Jar> inner = inspect(jarsAmong(children(folder)));
            if (inner.stream().anyMatch(Jar::isPlugin)) {
                loadTogether(inner);
            } else {
                jars.addAll(inner);
            }
        }
        loadTogether(jars);
        if (loaders.size() == before && !jars.isEmpty() && jars.stream().noneMatch(Jar::isPlugin)) {
            faults.accept(place + " holds no plugin: " + jars.get(0).file().getFileName()
                    + " names no provider, in module-info or in META-INF/services");
        }
    }

    /** Returns the registry with the providers of all that has been loaded. */
    public Registry extend(Registry registry) {
        Registry.Builder builder = registry.toBuilder();
        loaders.forEach(builder::discover);
        return builder.build();
    }

    /** Returns the loaders in which a plugin's class may be looked up. */
    public List<ClassLoader> loaders() {
        return List.copyOf(loaders);
    }

    /** Describes a fault, with its likely cause if classes do not fit together. */
    public static String explain(Throwable fault) {
        if (fault instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than " + Runtime.version().feature();
        }
        if (!(fault instanceof NoClassDefFoundError || fault instanceof IncompatibleClassChangeError)) {
            return fault.toString();
        }
        boolean ofOrthant = String.valueOf(fault.getMessage()).replace('/', '.').contains("dev.orthant.");
        return fault
                + (ofOrthant
                        ? "; was it built for a newer Orthant than " + ApiVersion.current() + "?"
                        : "; is a library missing beside it?");
    }

    /** Plugins share a loader, so that one can build on another, unless they hold the same classes. */
    private void loadTogether(List<Jar> jars) {
        List<Jar> libraries = jars.stream().filter(jar -> !jar.isPlugin()).toList();
        List<Jar> waiting = new ArrayList<>(jars.stream().filter(Jar::isPlugin).toList());
        while (!waiting.isEmpty()) {
            List<Jar> group = new ArrayList<>();
            for (Jar jar : waiting) {
                if (group.stream().noneMatch(jar::overlaps)) {
                    group.add(jar);
                }
            }
            waiting.removeAll(group);
            open(group, libraries);
        }
    }

    private void open(List<Jar> group, List<Jar> libraries) {
        while (!group.isEmpty()) {
            try {
                loaders.add(Loaders.open(group, libraries));
                return;
            } catch (BadJar bad) {
                faults.accept(bad.message());
                if (!group.removeIf(bad::is)) {
                    return;
                }
            }
        }
    }

    private List<Jar> inspect(List<Path> files) {
        List<Jar> jars = new ArrayList<>();
        for (Path file : files) {
            try {
                Jar jar = Jar.inspect(file);
                // A library serves each folder that holds it, even through a link.
                if (!isInstalled(jar) && (!jar.isPlugin() || seen.add(file.toRealPath()))) {
                    jars.add(jar);
                }
            } catch (BadJar bad) {
                faults.accept(bad.message());
            } catch (IOException e) {
                faults.accept(file + " is skipped: it has gone");
            }
        }
        return jars;
    }

    /** Build tools copy Orthant's own jars along with a plugin's other dependencies. */
    private static boolean isInstalled(Jar jar) {
        return jar.module()
                .flatMap(module ->
                        ModuleLayer.boot().findModule(module.descriptor().name()))
                .filter(module -> !jar.isPlugin() || module.getName().startsWith("dev.orthant."))
                .isPresent();
    }

    private List<Path> children(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            faults.accept(folder + " is skipped: it cannot be read");
            return List.of();
        }
    }

    private static List<Path> jarsAmong(List<Path> files) {
        return files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(file))
                .toList();
    }
}
