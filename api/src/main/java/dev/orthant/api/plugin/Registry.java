package dev.orthant.api.plugin;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Spelling;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Solver;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;

/**
 * The providers at hand, by kind and name.
 *
 * <p>Laws: a name belongs to one provider of its kind, and a second one is an error that names both jars. A provider that
 * fails on a call from here is named in the exception. A registry never changes, and may be shared between threads.
 */
public final class Registry {
    private final Map<Kind<?>, Map<String, Provider<?>>> providers = new HashMap<>();

    private Registry(Iterable<? extends Provider<?>> found) {
        for (Kind<?> kind : Kind.all()) {
            Map<String, Provider<?>> named = new TreeMap<>();
            for (Provider<?> provider : found) {
                if (kind.service().isInstance(provider)) {
                    String name = nameOf(provider);
                    Provider<?> other = named.putIfAbsent(name, provider);
                    if (other != null) {
                        throw new IllegalStateException("the " + kind + " '" + name + "' is provided twice: by "
                                + origin(other) + " and by " + origin(provider));
                    }
                }
            }
            providers.put(kind, named);
        }
    }

    /** Finds the providers that the calling thread's class loader sees, on the module path or the class path. */
    public static Registry load() {
        List<Provider<?>> found = new ArrayList<>();
        for (Kind<?> kind : Kind.all()) {
            for (Provider<?> provider : ServiceLoader.load(kind.service())) {
                found.add(provider);
            }
        }
        return new Registry(found);
    }

    /** Returns a registry of just these providers. */
    public static Registry of(Collection<? extends Provider<?>> providers) {
        return new Registry(providers);
    }

    /** Returns the name of the jar or folder that a class came from. */
    public static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String path =
                source == null || source.getLocation() == null ? type.getName() : decodedPath(source.getLocation());
        return path.endsWith(".jar") ? path.substring(path.lastIndexOf('/') + 1) : path;
    }

    private static String decodedPath(URL location) {
        try {
            return Objects.requireNonNullElse(location.toURI().getPath(), location.getPath());
        } catch (URISyntaxException neverEncoded) {
            return location.getPath();
        }
    }

    private static String nameOf(Provider<?> provider) {
        try {
            return provider.declaration().name();
        } catch (RuntimeException | LinkageError fault) {
            throw broken(provider, fault);
        }
    }

    private static Solver withDefaults(Provider<Solver> provider) {
        try {
            return provider.create(Options.none());
        } catch (RuntimeException | LinkageError fault) {
            throw broken(provider, fault);
        }
    }

    private static IllegalStateException broken(Provider<?> provider, Throwable fault) {
        return new IllegalStateException(
                "the provider " + provider.getClass().getName() + " of " + origin(provider) + " is broken: " + fault,
                fault);
    }

    private static String origin(Provider<?> provider) {
        return origin(provider.getClass());
    }

    /** Returns the providers of a kind, sorted by name. */
    public <T> List<Provider<T>> providers(Kind<T> kind) {
        List<Provider<T>> all = new ArrayList<>();
        for (Provider<?> provider : named(kind).values()) {
            all.add(kind.service().cast(provider));
        }
        return Collections.unmodifiableList(all);
    }

    /**
     * Returns the provider of a name.
     *
     * @throws InvalidInputException with the name probably meant, or the known ones, if there is none
     */
    public <T> Provider<T> provider(Kind<T> kind, String name) {
        Provider<?> provider = named(kind).get(name);
        if (provider == null) {
            throw new InvalidInputException("there is no " + kind + " '" + name + "'; "
                    + Spelling.advice(name, named(kind).keySet()));
        }
        return kind.service().cast(provider);
    }

    /** Returns the solvers that fit a problem, with their default options, the best first. */
    public List<Solver> solversFor(Problem problem) {
        List<Solver> fitting = new ArrayList<>();
        for (Provider<Solver> provider : providers(Kind.SOLVER)) {
            if (needsNoOptions(provider.declaration())) {
                Solver solver = withDefaults(provider);
                if (solver.fit(problem).fits()) {
                    fitting.add(solver);
                }
            }
        }
        fitting.sort(
                (a, b) -> Integer.compare(b.fit(problem).rank(), a.fit(problem).rank()));
        return Collections.unmodifiableList(fitting);
    }

    /**
     * Returns the best solver for a problem.
     *
     * @throws InvalidInputException if none fits
     */
    public Solver solverFor(Problem problem) {
        List<Solver> fitting = solversFor(problem);
        if (fitting.isEmpty()) {
            throw new InvalidInputException("solver", "no installed solver fits this problem");
        }
        return fitting.get(0);
    }

    private Map<String, Provider<?>> named(Kind<?> kind) {
        return providers.getOrDefault(kind, Map.of());
    }

    private static boolean needsNoOptions(Declaration declaration) {
        for (Option<?> option : declaration.options()) {
            if (option.isRequired()) {
                return false;
            }
        }
        return true;
    }
}
