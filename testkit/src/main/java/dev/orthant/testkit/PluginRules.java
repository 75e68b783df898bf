package dev.orthant.testkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Provider;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** ArchUnit rules for a plugin's own build. Law: a rule fails if it is given no class that it applies to. */
public final class PluginRules {
    private PluginRules() {}

    /** Of Orthant, a plugin may use only the packages that its modules export; on the class path nothing else checks that. */
    public static ArchRule usesOnlyExportedApi() {
        return classes().should(new ArchCondition<>("use only what Orthant exports") {
            private final Map<Path, Artifact> artifacts = new HashMap<>();

            @Override
            public void check(JavaClass type, ConditionEvents events) {
                for (Dependency use : type.getDirectDependenciesFromSelf()) {
                    JavaClass used = use.getTargetClass().getBaseComponentType();
                    Optional<Path> home =
                            used.getPackageName().startsWith("dev.orthant.") ? Artifact.homeOf(used) : Optional.empty();
                    if (home.isPresent()
                            && !home.equals(Artifact.homeOf(type))
                            && !artifacts
                                    .computeIfAbsent(home.get(), Artifact::new)
                                    .exports(used.getPackageName())) {
                        events.add(SimpleConditionEvent.violated(
                                use, use.getDescription() + ", which Orthant does not export"));
                    }
                }
            }
        });
    }

    /** Each public provider is named in {@code META-INF/services}, and in {@code module-info} if there is one. */
    public static ArchRule declaresItsProviders() {
        return classes()
                .that()
                .areAssignableTo(Provider.class)
                .and()
                .arePublic()
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should(new ArchCondition<>("be declared for both the class path and the module path") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        Artifact home = new Artifact(Artifact.homeOf(type).orElseThrow());
                        for (Kind<?> kind : Kind.all()) {
                            if (type.isAssignableTo(kind.service())) {
                                home.omissions(kind.service(), type.getName())
                                        .forEach(place -> events.add(SimpleConditionEvent.violated(
                                                type, type.getName() + " is missing from " + place)));
                            }
                        }
                    }
                });
    }
}
