package org.bimoment.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bimoment.app");

    @Test
    void commandsFiguresAndViewModelsNeedNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..app.cli..", "..app.report..", "..app.table..", "..app.figure..", "..app.ui.state..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(APP);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.bimoment.app.(**)").should().beFreeOfCycles().check(APP);
    }
}
