package org.lpgrade;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lpgrade.math.Rational;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> FLOW = List.of(
            "common",
            "math",
            "lp",
            "input",
            "assignment",
            "render",
            "sheet",
            "exercise",
            "grading",
            "course",
            "report",
            "store",
            "batch",
            "app");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lpgrade");

    @Test
    void dataFlowsOneWay() {
        classes().should().resideInAnyPackage(packages(FLOW)).check(CLASSES);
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
    void noPackagesDependOnEachOther() {
        slices().matching("org.lpgrade.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheListOfKindsKnowsThem() {
        String[] kinds = packages(List.of("exercise.simplex", "exercise.writtendual"));
        noClasses()
                .that()
                .resideOutsideOfPackages(kinds)
                .and()
                .doNotHaveSimpleName("TaskKinds")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(kinds)
                .check(CLASSES);
    }

    @Test
    void aFolderHoldsAboutTwentyFilesAtMost() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(22));
    }

    @Test
    void theEngineUsesNoLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("lp", "sheet", "exercise", "grading")))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("org.lpgrade..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theEngineNeverLeavesExactArithmetic() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("lp", "assignment", "sheet", "exercise", "grading")))
                .should()
                .callMethod(Rational.class, "toDouble")
                .check(CLASSES);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.lpgrade." + name + "..").toArray(String[]::new);
    }
}
