package dev.orthant.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayersTest {
    @Test
    void theModuleUsesNothingOfOrthantButItsPublicApi() {
        classes()
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("dev.orthant..")
                        .or(resideInAnyPackage("dev.orthant.api..", "dev.orthant.spark")
                                .and(resideOutsideOfPackage("..internal.."))))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.orthant.spark"));
    }
}
