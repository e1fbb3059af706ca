package org.bimoment.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bimoment.core.model.Load;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bimoment.app");
    private static final JavaClasses BOTH = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bimoment");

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
    void coresInternalsAreOutOfReach() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bimoment.core..internal..")
                .check(APP);
    }

    /** A test for one type of load would let a new type pass unseen, where a switch on its type fails to compile. */
    @Test
    void noCodeOfEitherModuleTestsForOneTypeOfLoad() {
        Predicate<JavaClass> oneType = type -> type.isAssignableTo(Load.class) && !type.isInterface();
        assertThat(BOTH.stream()
                        .filter(each -> !oneType.test(each))
                        .flatMap(each -> Stream.concat(
                                each.getInstanceofChecks().stream()
                                        .filter(check -> oneType.test(check.getRawType()))
                                        .map(InstanceofCheck::getSourceCodeLocation),
                                each.getReferencedClassObjects().stream()
                                        .filter(object -> oneType.test(object.getRawType()) && usesIsInstance(object))
                                        .map(ReferencedClassObject::getSourceCodeLocation))))
                .isEmpty();
    }

    /** A class literal is fine as a cast inside a switch, and a test only beside {@code isInstance}. */
    private static boolean usesIsInstance(ReferencedClassObject literal) {
        return literal.getOwner().getAccessesFromSelf().stream()
                .anyMatch(access -> access.getName().equals("isInstance"));
    }

    /** Whatever is public outside an internal package must be kept for ever, so each new type is listed here on purpose. */
    @Test
    void aNewPublicTypeIsOneThatALibraryUserNeeds() throws IOException {
        String released = Files.readString(Path.of("../core/src/test/resources/released-api.txt"))
                + Files.readString(Path.of("src/test/resources/released-api.txt"));
        Set<String> words = Set.copyOf(List.of(released.split("[\\s<]")));
        assertThat(BOTH.stream()
                        .filter(each -> each.isTopLevelClass()
                                && each.getModifiers().contains(JavaModifier.PUBLIC)
                                && !each.getPackageName().contains(".internal")
                                && !words.contains(each.getName()))
                        .map(JavaClass::getSimpleName))
                .isSubsetOf(
                        "Annex",
                        "Axial",
                        "StabilityEffect",
                        "Bow",
                        "DerivedProperty",
                        "Hinge",
                        "Interpretation",
                        "MemberProfile",
                        "PlanLine",
                        "Taper",
                        "TaperedWeb",
                        "Stage",
                        "StrengthEquation",
                        "BracingForce",
                        "SolvedLoads",
                        "Step",
                        "Derivation",
                        "HandCheck",
                        "TitleBlock",
                        "Formula",
                        "SupportForces",
                        "FoldedPlates",
                        "DistortedSection",
                        "SpandrelDescription",
                        "SpandrelInput",
                        "Spelling",
                        "SpandrelDetail",
                        "DescribedSpandrel",
                        "MovementPreset",
                        "OffsetRig",
                        "OffsetReadings",
                        "ZeroTwist",
                        "Remedy");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.bimoment.app.(**)").should().beFreeOfCycles().check(APP);
    }
}
