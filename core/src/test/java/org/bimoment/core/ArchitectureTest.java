package org.bimoment.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "units",
            "model",
            "section",
            "member",
            "stress",
            "analysis",
            "classic",
            "design",
            "lab",
            "teaching",
            "io",
            "validation");
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bimoment.core");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        String[] packages = LAYERS.stream()
                .map(layer -> "org.bimoment.core." + layer + "..")
                .toArray(String[]::new);
        noClasses().should().resideOutsideOfPackages(packages).check(CORE);
        for (int i = 0; i < packages.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(CORE);
        }
    }

    @Test
    void coreNeedsNoDesktop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "java.awt..", "javax.swing..", "javax.print..", "java.util.prefs..")
                .check(CORE);
    }
}
