package dev.orthant.api.plugin;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Spelling;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Solver;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The providers at hand, by kind and name.
 *
 * <p>Laws: a broken provider is reported, with its jar, and left out; it stops nothing that does not need it. A name that
 * two providers of one kind claim is an error to use, and the error names both jars. A registry never changes, and may be
 * shared between threads.
 */
public final class Registry {
    /** A class path that cannot be read fails anew on every try. */
    private static final int MOST_FAULTS = 1000;

    private final List<Entry> entries;
    private final Consumer<String> faults;

    private record Entry(String name, Provider<?> provider) {}

    private Registry(Builder builder) {
        List<Entry> sorted = new ArrayList<>(builder.entries);
        sorted.sort((a, b) -> a.name.compareTo(b.name));
        this.entries = List.copyOf(sorted);
        this.faults = builder.faults;
    }

    /** Finds the providers that the calling thread's class loader sees, on the module path or the class path. */
    public static Registry load() {
        return builder()
                .discover(Thread.currentThread().getContextClassLoader())
                .build();
    }

    /** Returns a registry of just these providers. */
    public static Registry of(Collection<? extends Provider<?>> providers) {
        Builder builder = builder();
        providers.forEach(builder::add);
        return builder.build();
    }

    /** Begins an empty registry whose faults go to the JDK's logger, as warnings. */
    public static Builder builder() {
        return builder(fault -> System.getLogger("dev.orthant").log(System.Logger.Level.WARNING, fault));
    }

    /** Begins an empty registry that tells a listener of each broken provider, now and when it chooses solvers. */
    public static Builder builder(Consumer<String> faults) {
        return new Builder(faults);
    }

    /** Begins a registry with these providers and this listener, to add more. */
    public Builder toBuilder() {
        Builder builder = new Builder(faults);
        builder.entries.addAll(entries);
        return builder;
    }

    /** Returns the name of the jar or folder that a class came from. */
    public static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String path =
                source == null || source.getLocation() == null ? type.getName() : decodedPath(source.getLocation());
        return path.endsWith(".jar") ? path.substring(path.lastIndexOf('/') + 1) : path;
    }

    /** Returns the providers of a kind, sorted by name. */
    public <T> List<Provider<T>> providers(Kind<T> kind) {
        List<Provider<T>> all = new ArrayList<>();
        for (Entry entry : entries) {
            if (kind.service().isInstance(entry.provider)) {
                all.add(kind.service().cast(entry.provider));
            }
        }
        return Collections.unmodifiableList(all);
    }

    /**
     * Returns the provider of a name.
     *
     * @throws InvalidInputException with the name probably meant, or the known ones, if there is none
     * @throws PluginException if there are several
     */
    public <T> Provider<T> provider(Kind<T> kind, String name) {
        Set<String> known = new LinkedHashSet<>();
        Provider<?> found = null;
        for (Entry entry : entries) {
            if (kind.service().isInstance(entry.provider)) {
                known.add(entry.name);
                if (entry.name.equals(name)) {
                    if (found != null) {
                        throw new PluginException(clash(kind, found, entry));
                    }
                    found = entry.provider;
                }
            }
        }
        if (found == null) {
            throw new InvalidInputException("there is no " + kind + " '" + name + "'; " + Spelling.advice(name, known));
        }
        return kind.service().cast(found);
    }

    /** Returns the solvers that fit a problem, with their default options, the best first. */
    public List<Solver> solversFor(Problem problem) {
        Map<Integer, List<Solver>> byRank = new TreeMap<>(Comparator.reverseOrder());
        for (Provider<Solver> provider : providers(Kind.SOLVER)) {
            try {
                Declaration declaration = provider.declaration();
                if (declaration.options().stream().noneMatch(Option::isRequired)) {
                    Solver solver = provider.create(Options.none());
                    Fit fit = solver.fit(problem);
                    if (!solver.name().equals(declaration.name())) {
                        throw new IllegalStateException(
                                "it declares '" + declaration.name() + "' but makes '" + solver.name() + "'");
                    }
                    if (fit.fits()) {
                        byRank.computeIfAbsent(fit.rank(), rank -> new ArrayList<>())
                                .add(solver);
                    }
                }
            } catch (RuntimeException | LinkageError fault) {
                faults.accept(broken(provider.getClass(), fault));
            }
        }
        return byRank.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Returns the best solver for a problem.
     *
     * @throws InvalidInputException if none fits
     * @throws PluginException if another has its name
     */
    public Solver solverFor(Problem problem) {
        List<Solver> fitting = solversFor(problem);
        if (fitting.isEmpty()) {
            throw new InvalidInputException("solver", "no installed solver fits this problem");
        }
        return provider(Kind.SOLVER, fitting.get(0).name()).create(Options.none());
    }

    private static String decodedPath(URL location) {
        try {
            return Objects.requireNonNullElse(location.toURI().getPath(), location.getPath());
        } catch (URISyntaxException neverEncoded) {
            return location.getPath();
        }
    }

    private static String broken(Class<?> provider, Throwable fault) {
        return "the provider " + provider.getName() + " of " + origin(provider) + " is broken: " + fault;
    }

    private static String clash(Kind<?> kind, Provider<?> first, Entry second) {
        return "the " + kind + " '" + second.name + "' is provided twice: by " + origin(first.getClass()) + " and by "
                + origin(second.provider.getClass()) + "; remove one of them";
    }

    /** Collects providers. */
    public static final class Builder {
        private final List<Entry> entries = new ArrayList<>();
        private final Consumer<String> faults;

        private Builder(Consumer<String> faults) {
            this.faults = faults;
        }

        public Builder add(Provider<?> provider) {
            Entry entry;
            try {
                entry = new Entry(provider.declaration().name(), provider);
            } catch (RuntimeException | LinkageError fault) {
                faults.accept(broken(provider.getClass(), fault));
                return this;
            }
            for (Entry other : entries) {
                for (Kind<?> kind : other.name.equals(entry.name) ? Kind.all() : List.<Kind<?>>of()) {
                    if (kind.service().isInstance(provider) && kind.service().isInstance(other.provider)) {
                        faults.accept(clash(kind, other.provider, entry));
                    }
                }
            }
            entries.add(entry);
            return this;
        }

        /** Adds the providers that a class loader sees, except for classes that are already here. */
        public Builder discover(ClassLoader loader) {
            Set<Class<?>> seen = new HashSet<>();
            entries.forEach(entry -> seen.add(entry.provider.getClass()));
            for (Kind<?> kind : Kind.all()) {
                discover(ServiceLoader.load(kind.service(), loader).stream().spliterator(), seen);
            }
            return this;
        }

        public Registry build() {
            return new Registry(this);
        }

        private void discover(
                Spliterator<? extends ServiceLoader.Provider<? extends Provider<?>>> found, Set<Class<?>> seen) {
            boolean more = true;
            for (int failures = 0; more && failures < MOST_FAULTS; ) {
                try {
                    more = found.tryAdvance(handle -> make(handle, seen));
                } catch (ServiceConfigurationError | LinkageError fault) {
                    faults.accept("a provider cannot be loaded: " + fault);
                    failures++;
                }
            }
        }

        private void make(ServiceLoader.Provider<? extends Provider<?>> handle, Set<Class<?>> seen) {
            try {
                // The type of a module's static factory method says nothing of the class that it makes.
                if (!seen.contains(handle.type())) {
                    Provider<?> provider = handle.get();
                    if (seen.add(provider.getClass())) {
                        add(provider);
                    }
                }
            } catch (ServiceConfigurationError failure) {
                Throwable cause = failure;
                while (cause.getCause() != null) {
                    cause = cause.getCause();
                }
                faults.accept(broken(handle.type(), cause));
            }
        }
    }
}
