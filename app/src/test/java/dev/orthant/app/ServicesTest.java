package dev.orthant.app;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.orthant.api.plugin.Provider;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The module path reads module-info and the class path reads META-INF/services, so the two must agree. */
class ServicesTest {
    private static final String SERVICES = "META-INF/services/";

    private static final List<ModuleReference> MODULES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .filter(entry -> String.valueOf(entry.getFileName()).startsWith("orthant-")
                    || Files.exists(entry.resolve("module-info.class")))
            .flatMap(entry -> ModuleFinder.of(entry).findAll().stream())
            .toList();

    @Test
    void bothDeclarationsNameTheSameProviders() throws IOException {
        assertThat(MODULES)
                .extracting(module -> module.descriptor().name())
                .contains("dev.orthant.kernels", "dev.orthant.manifolds", "dev.orthant.models");
        for (ModuleReference module : MODULES) {
            Map<String, Set<String>> provided = new HashMap<>();
            module.descriptor().provides().forEach(one -> provided.put(one.service(), Set.copyOf(one.providers())));

            assertThat(module.descriptor().isAutomatic()).isFalse();
            assertThat(serviceFiles(module)).as(module.descriptor().name()).isEqualTo(provided);
        }
    }

    @Test
    void everyProviderIsDeclared() {
        Set<String> declared = MODULES.stream()
                .flatMap(module -> module.descriptor().provides().stream())
                .flatMap(provides -> provides.providers().stream())
                .collect(toSet());
        List<String> written = ArchitectureTest.CLASSES.stream()
                .filter(type -> type.isAssignableTo(Provider.class))
                .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .map(JavaClass::getName)
                .toList();

        assertThat(written).isNotEmpty().isSubsetOf(declared);
    }

    private static Map<String, Set<String>> serviceFiles(ModuleReference module) throws IOException {
        Map<String, Set<String>> services = new HashMap<>();
        try (ModuleReader reader = module.open();
                Stream<String> entries = reader.list()) {
            for (String entry :
                    entries.filter(name -> name.matches(SERVICES + ".+")).toList()) {
                try (var lines = new BufferedReader(
                        new InputStreamReader(reader.open(entry).orElseThrow(), StandardCharsets.UTF_8))) {
                    services.put(
                            entry.substring(SERVICES.length()),
                            lines.lines()
                                    .map(line -> line.replaceFirst("#.*", "").strip())
                                    .filter(line -> !line.isEmpty())
                                    .collect(toSet()));
                }
            }
        }
        return services;
    }
}
