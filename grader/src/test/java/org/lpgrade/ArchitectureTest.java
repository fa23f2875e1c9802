package org.lpgrade;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lpgrade.model.Rational;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> FLOW = List.of(
            "model",
            "solver",
            "workbook",
            "assignment",
            "sheet",
            "exercise",
            "marking",
            "classroom",
            "report",
            "web",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lpgrade");

    @Test
    void dataFlowsOneWay() {
        for (int i = 1; i < FLOW.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(FLOW.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(FLOW.subList(i, FLOW.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void theEngineUsesNoLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("solver", "sheet", "exercise", "marking")))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("org.lpgrade..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theEngineNeverLeavesExactArithmetic() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("solver", "assignment", "sheet", "exercise", "marking")))
                .should()
                .callMethod(Rational.class, "toDouble")
                .check(CLASSES);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.lpgrade." + name + "..").toArray(String[]::new);
    }
}
