package dev.orthant.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.orthant");

    private static final String[] INJECTION = {"com.google.inject..", "jakarta.inject..", "javax.inject.."};

    /** The modules, each with those that it may use. */
    enum Layer {
        API("api"),
        FORMATS("formats"),
        KERNELS("kernels", "api"),
        MANIFOLDS("manifolds", "api"),
        RIEMANNIAN_SOLVERS("solvers.riemannian", "api"),
        SETS("sets", "api"),
        PROJECTION_SOLVERS("solvers.projection", "api"),
        EQUILIBRIUM_SOLVERS("solvers.equilibrium", "api"),
        VKD_SOLVERS("solvers.vkd", "api"),
        FORMULAS("formulas", "api"),
        MODELS("models", "api manifolds sets formats"),
        APP("app", "api formats formulas"),
        TESTKIT("testkit", "api");

        private final String name;
        private final String uses;

        Layer(String name) {
            this(name, name);
        }

        Layer(String name, String uses) {
            this.name = name;
            this.uses = uses;
        }

        String own() {
            return "dev.orthant." + name + "..";
        }

        String[] allowed() {
            return Stream.of((name + " " + uses).split(" ", -1))
                    .map(used -> "dev.orthant." + used + "..")
                    .toArray(String[]::new);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aModuleUsesOnlyThoseThatItMay(Layer layer) {
        DescribedPredicate<JavaClass> forbidden =
                resideInAPackage("dev.orthant..").and(DescribedPredicate.not(resideInAnyPackage(layer.allowed())));

        assertThat(CLASSES.that(resideInAPackage(layer.own()))).hasSizeGreaterThan(3);
        noClasses()
                .that()
                .resideInAPackage(layer.own())
                .should()
                .dependOnClassesThat(forbidden)
                .check(CLASSES);
    }

    @Test
    void everyClassBelongsToAModuleOfTheTable() {
        assertThat(CLASSES).hasSizeGreaterThan(100);
        classes()
                .should()
                .resideInAnyPackage(
                        Arrays.stream(Layer.values()).map(Layer::own).toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct()).hasSizeGreaterThan(20);
        slices().matching("dev.orthant.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void guiceStaysInTheWiringOfTheApp() {
        List<String> users = CLASSES.stream()
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(used -> resideInAnyPackage(INJECTION).test(used.getTargetClass())))
                .map(JavaClass::getPackageName)
                .toList();

        assertThat(users).isNotEmpty().containsOnly("dev.orthant.app.wiring", "dev.orthant.app.guice");
    }
}
