package dev.orthant.app.plugins;

import dev.orthant.api.plugin.Kind;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/**
 * What a jar shows without any of its code being run.
 *
 * @param module absent if the file's name makes no module name, or the jar's content no module
 * @param providers the classes that it names as Orthant's providers; a library has none
 */
record Jar(Path file, Optional<ModuleReference> module, Set<String> classes, Set<String> providers) {
    private static final String API_ATTRIBUTE = "Orthant-Api";

    static Jar inspect(Path file) throws BadJar {
        try (JarFile jar = new JarFile(file.toFile())) {
            Optional<ModuleReference> module = moduleOf(file, jar.getEntry("module-info.class") != null);
            Set<String> providers = new LinkedHashSet<>();
            for (Kind<?> kind : Kind.all()) {
                providers.addAll(listed(jar, kind.service().getName()));
                module.stream()
                        .flatMap(found -> found.descriptor().provides().stream())
                        .filter(provides ->
                                provides.service().equals(kind.service().getName()))
                        .forEach(provides -> providers.addAll(provides.providers()));
            }
            Optional<String> wanted = module.flatMap(found -> ApiVersion.compiledAgainst(found.descriptor()));
            Manifest manifest = jar.getManifest();
            if (wanted.isEmpty() && manifest != null) {
                wanted = Optional.ofNullable(manifest.getMainAttributes().getValue(API_ATTRIBUTE));
            }
            if (wanted.isPresent() && ApiVersion.isNewer(wanted.get())) {
                throw new BadJar(
                        file, "it was built for Orthant " + wanted.get() + ", and this is " + ApiVersion.current());
            }
            Set<String> classes = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
                    .collect(Collectors.toSet());
            return new Jar(file, module, classes, providers);
        } catch (IOException | SecurityException e) {
            throw new BadJar(file, "it is not a readable jar (" + e.getMessage() + ")");
        }
    }

    boolean isPlugin() {
        return !providers.isEmpty();
    }

    /** Returns the descriptor, if the jar has one of its own. */
    Optional<ModuleDescriptor> descriptor() {
        return module.map(ModuleReference::descriptor).filter(found -> !found.isAutomatic());
    }

    /** Tells whether one class loader for both would hide a part of one. */
    boolean overlaps(Jar other) {
        if (descriptor().isPresent() && other.descriptor().isPresent()) {
            ModuleDescriptor mine = descriptor().get();
            ModuleDescriptor theirs = other.descriptor().get();
            return mine.name().equals(theirs.name()) || !Collections.disjoint(mine.packages(), theirs.packages());
        }
        return !Collections.disjoint(classes, other.classes);
    }

    private static Optional<ModuleReference> moduleOf(Path file, boolean isModular) throws BadJar {
        try {
            return ModuleFinder.of(file).findAll().stream().findFirst();
        } catch (FindException e) {
            if (isModular) {
                throw new BadJar(
                        file,
                        "its module-info cannot be used: "
                                + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            }
            return Optional.empty();
        }
    }

    private static List<String> listed(JarFile jar, String service) throws IOException {
        JarEntry entry = jar.getJarEntry("META-INF/services/" + service);
        if (entry == null) {
            return List.of();
        }
        return new String(jar.getInputStream(entry).readNBytes(1 << 20), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
