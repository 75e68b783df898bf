package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.orthant.api.Shape;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import org.junit.jupiter.api.Test;

class PluginRulesTest {
    @Test
    void aPackageThatIsNotExportedIsCaught() {
        assertThatThrownBy(() -> PluginRules.usesOnlyExportedApi().check(imported(Intruder.class)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Sizes.span", "does not export");
        PluginRules.usesOnlyExportedApi().check(imported(Undeclared.class));
    }

    @Test
    void aProviderThatIsNotDeclaredIsCaught() {
        assertThatThrownBy(() -> PluginRules.declaresItsProviders().check(imported(Undeclared.class)))
                .hasMessageContaining(
                        "Undeclared is missing from META-INF/services/dev.orthant.api.plugin.SetProvider");
    }

    @Test
    void aPluginWithoutProvidersIsCaught() {
        assertThatThrownBy(() -> PluginRules.declaresItsProviders().check(imported(Intruder.class)))
                .hasMessageContaining("failed to check any classes");
    }

    @Test
    void aModuleMustNameItsProvidersToo() {
        Artifact api = new Artifact(Artifact.homeOf(new ClassFileImporter().importClass(Shape.class))
                .orElseThrow());

        assertThat(api.omissions(SetProvider.class, "a.B")).contains("module-info.java");
    }

    private static JavaClasses imported(Class<?> type) {
        return new ClassFileImporter().importClasses(type);
    }

    static final class Intruder {
        double peek() {
            return Sizes.span(2);
        }
    }

    public static final class Undeclared implements SetProvider {
        @Override
        public Declaration declaration() {
            return Declaration.builder("undeclared", "").build();
        }

        @Override
        public ConvexSet create(Options options) {
            return ConvexSet.space();
        }
    }
}
