package dev.orthant.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.solver.Parabola;
import dev.orthant.api.solver.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads providers from real jars, as they reach a user's class path. */
class PluginJarsTest {
    @TempDir
    Path folder;

    private final List<String> faults = new ArrayList<>();

    @Test
    void findsAProviderAndKnowsItsJar() throws IOException {
        Registry registry = load(jar("good.jar", Descent.class));
        assertThat(Registry.origin(registry.provider(Kind.SOLVER, "descent").getClass()))
                .isEqualTo("good.jar");
    }

    @Test
    void aJarIsNamedAsItsFileIs() throws IOException {
        Registry registry = load(jar("my c++ plugin.jar", Descent.class));
        assertThat(Registry.origin(registry.provider(Kind.SOLVER, "descent").getClass()))
                .isEqualTo("my c++ plugin.jar");
    }

    @Test
    void aDuplicateNameIsAnErrorThatNamesBothJars() throws IOException {
        Registry registry = load(jar("first.jar", Descent.class), jar("second.jar", Imitation.class));

        assertThat(faults)
                .singleElement()
                .asString()
                .contains("'descent' is provided twice: by first.jar and by second.jar");
        assertThatThrownBy(() -> registry.provider(Kind.SOLVER, "descent"))
                .isInstanceOf(PluginException.class)
                .hasMessage(faults.get(0));
    }

    @Test
    void aProviderThatCannotDeclareItselfIsNamedAndLeftOut() throws IOException {
        Registry registry = load(jar("bad.jar", Misnamed.class), jar("good.jar", Descent.class));

        assertThat(faults)
                .singleElement()
                .asString()
                .contains(Misnamed.class.getName(), "bad.jar", "'My Solver' is not lower-case");
        assertThat(registry.provider(Kind.SOLVER, "descent")).isNotNull();
    }

    @Test
    void aProviderThatCannotBeConstructedIsNamedAndLeftOut() throws IOException {
        Registry registry = load(jar("bad.jar", Unborn.class), jar("good.jar", Descent.class));

        assertThat(faults).singleElement().asString().contains(Unborn.class.getName(), "bad.jar", "no licence file");
        assertThat(registry.provider(Kind.SOLVER, "descent")).isNotNull();
    }

    @Test
    void aProviderThatFailsWhileADefaultIsChosenIsNamedAndPassedOver() throws IOException {
        Registry registry = load(jar("bad.jar", Descent.class));

        assertThat(registry.solversFor(new Parabola())).extracting(Solver::name).doesNotContain("descent");
        assertThat(faults)
                .singleElement()
                .asString()
                .contains(Descent.class.getName(), "bad.jar", "org/example/Missing");
    }

    private URL jar(String name, Class<?> provider) throws IOException {
        Path jar = folder.resolve(name);
        String entry = provider.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream bytes = provider.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry("META-INF/services/" + SolverProvider.class.getName()));
            out.write(provider.getName().getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new JarEntry(entry));
            bytes.transferTo(out);
        }
        return jar.toUri().toURL();
    }

    private Registry load(URL... jars) throws IOException {
        try (URLClassLoader loader = new JarsFirst(jars, getClass().getClassLoader())) {
            return Registry.builder(faults::add).discover(loader).build();
        }
    }

    /** Takes the providers from the jars, although the test's own class path has them too. */
    private static final class JarsFirst extends URLClassLoader {
        JarsFirst(URL[] jars, ClassLoader parent) {
            super(jars, parent);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            boolean inJars = findResource(name.replace('.', '/') + ".class") != null;
            return inJars && findLoadedClass(name) == null ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    /** A provider that needs a library which was not shipped. */
    public abstract static class Incomplete implements SolverProvider {
        @Override
        public Declaration declaration() {
            return Declaration.builder("descent", "").build();
        }

        @Override
        public Solver create(Options options) {
            throw new NoClassDefFoundError("org/example/Missing");
        }
    }

    public static final class Descent extends Incomplete {}

    public static final class Imitation extends Incomplete {}

    public static final class Misnamed extends Incomplete {
        @Override
        public Declaration declaration() {
            return Declaration.builder("My Solver", "").build();
        }
    }

    public static final class Unborn extends Incomplete {
        public Unborn() {
            throw new IllegalStateException("no licence file");
        }
    }
}
