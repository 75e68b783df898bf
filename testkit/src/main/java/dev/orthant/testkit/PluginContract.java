package dev.orthant.testkit;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.orthant.api.plugin.Registry;
import java.util.ArrayList;
import java.util.List;

/** Holds a plugin's jar to the {@link PluginRules}, and loads it as Orthant will. Implement {@link #anyClass}. */
public abstract non-sealed class PluginContract extends Contract {
    protected PluginContract() {}

    /** Returns a class from the plugin's main sources; all that lie in the same jar or folder are checked. */
    protected abstract Class<?> anyClass();

    @Override
    protected long[] seeds() {
        return new long[] {1};
    }

    @Override
    final void declare(Laws laws) {
        Artifact plugin = new Artifact(
                Artifact.homeOf(new ClassFileImporter().importClass(anyClass())).orElseThrow());
        JavaClasses classes = new ClassFileImporter()
                .importLocations(List.of(Location.of(plugin.home().toUri())));
        laws.add(
                "it uses only what Orthant exports",
                seed -> PluginRules.usesOnlyExportedApi().check(classes));
        laws.add(
                "it declares its providers",
                seed -> PluginRules.declaresItsProviders().check(classes));
        laws.add("its providers load, under names of their own", seed -> {
            List<String> faults = new ArrayList<>();
            Registry.builder(faults::add).discover(anyClass().getClassLoader());
            Laws.require(faults.isEmpty(), String.join("\n", faults));
        });
    }
}
