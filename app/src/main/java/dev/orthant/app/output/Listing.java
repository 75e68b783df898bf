package dev.orthant.app.output;

import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The result of {@code list}: the plugins of some kinds. */
public record Listing(Registry registry, List<Kind<?>> kinds) implements Report {
    @Override
    public Object json() {
        Map<String, Object> byKind = new LinkedHashMap<>();
        for (Kind<?> kind : kinds) {
            List<Object> plugins = new ArrayList<>();
            for (Provider<?> provider : registry.providers(kind)) {
                plugins.add(new Description(kind, provider).json());
            }
            byKind.put(kind.plural(), plugins);
        }
        return byKind;
    }

    @Override
    public String text() {
        StringJoiner sections = new StringJoiner("\n");
        for (Kind<?> kind : kinds) {
            Grid grid = new Grid();
            for (Provider<?> provider : registry.providers(kind)) {
                grid.add(
                        provider.declaration().name(),
                        provider.declaration().summary() + "  [" + shortOrigin(provider) + "]");
            }
            String plugins = grid.text("  ");
            sections.add(kind.plural() + "\n" + (plugins.isEmpty() ? "  none installed\n" : plugins));
        }
        return sections.toString();
    }

    /** Orthant's own jars go by their module, which keeps the lines short. */
    private static String shortOrigin(Provider<?> provider) {
        return Registry.origin(provider.getClass())
                .replaceFirst("^orthant-(manifolds|sets|models|solvers-[a-z]+)-\\d.*\\.jar$", "$1");
    }
}
