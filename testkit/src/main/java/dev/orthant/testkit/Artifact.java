package dev.orthant.testkit;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a jar or a folder of classes declares. */
final class Artifact {
    private final Path home;
    private final Optional<ModuleDescriptor> descriptor;

    Artifact(Path home) {
        this.home = home;
        this.descriptor = read("module-info.class").map(bytes -> {
            try {
                return ModuleDescriptor.read(new ByteArrayInputStream(bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns the jar or the root folder that holds a class. */
    static Optional<Path> homeOf(JavaClass type) {
        return type.getSource().map(source -> {
            String uri = source.getUri().toString();
            if (uri.startsWith("jar:")) {
                return Path.of(URI.create(uri.substring("jar:".length(), uri.lastIndexOf("!/"))));
            }
            int depth = type.getName().split("\\.", -1).length;
            return Path.of(source.getUri()).resolve("../".repeat(depth)).normalize();
        });
    }

    Path home() {
        return home;
    }

    boolean exports(String packageName) {
        return descriptor.isEmpty()
                || descriptor.get().exports().stream()
                        .anyMatch(export ->
                                !export.isQualified() && export.source().equals(packageName));
    }

    /** Returns the classes that {@code META-INF/services} names for a service. */
    List<String> listed(Class<?> service) {
        return new String(read(fileOf(service)).orElse(new byte[0]), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns the places that should name a provider, but don't. */
    List<String> omissions(Class<?> service, String provider) {
        List<String> places = new ArrayList<>();
        if (!listed(service).contains(provider)) {
            places.add(fileOf(service));
        }
        if (descriptor.isPresent()
                && descriptor.get().provides().stream()
                        .noneMatch(provides -> provides.service().equals(service.getName())
                                && provides.providers().contains(provider))) {
            places.add("module-info.java");
        }
        return places;
    }

    private static String fileOf(Class<?> service) {
        return "META-INF/services/" + service.getName();
    }

    private Optional<byte[]> read(String entry) {
        try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
            Path file = jar == null ? home.resolve(entry) : jar.getPath(entry);
            return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
