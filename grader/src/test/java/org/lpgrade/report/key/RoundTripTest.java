package org.lpgrade.report.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.assignment.WordProblems;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.render.Wording;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.report.key.Student.Habit;

/** The ordinary grader on our own workbooks, for every problem that we ship. */
class RoundTripTest {
    private static final List<Assignment> ASSIGNMENTS = Stream.concat(
                    Examples.shipped().stream(),
                    Stream.of(Examples.EVERY_KIND, Examples.AS_TEACHERS_SET).map(Examples::parse))
            .toList();

    static Stream<Arguments> layoutsAndLanguages() {
        return Stream.of(Layout.values())
                .flatMap(layout -> Stream.of(Language.values()).map(language -> Arguments.of(layout, language)));
    }

    static Stream<Arguments> layoutsAndHabits() {
        return Stream.of(Layout.values())
                .flatMap(layout -> Stream.of(
                        Arguments.of(layout, Set.of(), Language.values()[layout.ordinal() % 2]),
                        Arguments.of(layout, Set.of(Habit.values()), Language.values()[1 - layout.ordinal() % 2])));
    }

    @ParameterizedTest
    @MethodSource("layoutsAndLanguages")
    void theKeyEarnsFullMarks(Layout layout, Language language) throws IOException {
        assertThat(surprises(
                        ASSIGNMENTS,
                        layout,
                        language,
                        ProblemResult.Status.CORRECT,
                        (handout, problems) -> handout.key(Handout.Format.XLSX)))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void keysOfAwkwardProblemsEarnFullMarks(Layout layout) throws IOException {
        Random random = new Random(layout.ordinal() + 1_000L * Integer.getInteger("round", 0));
        List<Assignment> awkward = Stream.generate(() -> RandomPrograms.awkward(random))
                .limit(30)
                .map(RoundTripTest::setting)
                .toList();
        assertThat(surprises(
                        awkward,
                        layout,
                        Language.values()[layout.ordinal() % 2],
                        ProblemResult.Status.CORRECT,
                        (handout, problems) -> handout.key(Handout.Format.XLSX)))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void keysWithConstantsAndNonPositiveVariablesEarnFullMarks(Layout layout) throws IOException {
        Random random = new Random(layout.ordinal() + 1_000L * Integer.getInteger("round", 0));
        List<Assignment> disguised = Stream.generate(
                        () -> RandomPrograms.disguised(RandomPrograms.awkward(random), random))
                .limit(20)
                .map(RoundTripTest::setting)
                .toList();
        assertThat(surprises(
                        disguised,
                        layout,
                        Language.values()[layout.ordinal() % 2],
                        ProblemResult.Status.CORRECT,
                        (handout, problems) -> handout.key(Handout.Format.XLSX)))
                .isEmpty();
    }

    private static Assignment setting(LinearProgram program) {
        Problem problem = new Problem("p", program, Task.SOLVE, Settings.DEFAULT, null, null, null, null);
        return new Assignment("awkward", "awkward", Language.EN, SelfCheck.HINT, List.of(problem));
    }

    @ParameterizedTest
    @MethodSource("layoutsAndLanguages")
    void theEmptyTemplateEarnsNone(Layout layout, Language language) throws IOException {
        assertThat(surprises(
                        ASSIGNMENTS,
                        layout,
                        language,
                        ProblemResult.Status.MISSING,
                        (handout, problems) -> handout.template()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("layoutsAndHabits")
    void aFilledInTemplateEarnsFullMarks(Layout layout, Set<Habit> habits, Language language) throws IOException {
        Phrases phrases = new Phrases(new Wording(language, null));
        Work filledIn = (handout, problems) -> {
            try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(handout.template()))) {
                for (int k = 0; k < problems.size(); k++) {
                    Student.fillIn(workbook.getSheetAt(k), problems.get(k), layout, phrases, habits);
                }
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                workbook.write(bytes);
                return bytes.toByteArray();
            }
        };

        assertThat(surprises(ASSIGNMENTS, layout, language, ProblemResult.Status.CORRECT, filledIn))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aHiddenModelsKeyEarnsFullMarksAndItsTemplateNone(Language language) throws IOException {
        List<Assignment> hidden =
                List.of(WordProblems.workshop(), WordProblems.workshop("show_model", "task: dual\n    show_model"));

        assertThat(surprises(
                        hidden,
                        Layout.GUIDE,
                        language,
                        ProblemResult.Status.CORRECT,
                        (handout, problems) -> handout.key(Handout.Format.XLSX)))
                .isEmpty();
        assertThat(surprises(
                        hidden,
                        Layout.GUIDE,
                        language,
                        ProblemResult.Status.MISSING,
                        (handout, problems) -> handout.template()))
                .isEmpty();
    }

    private interface Work {
        byte[] on(Handout handout, List<Problem> problems) throws IOException;
    }

    /** A line for each problem that ends otherwise than expected. Right work must also draw no remark. */
    private static List<String> surprises(
            List<Assignment> assignments, Layout layout, Language language, ProblemResult.Status expected, Work work)
            throws IOException {
        List<String> surprises = new ArrayList<>();
        for (Assignment assignment : assignments) {
            Grader grader = new Grader(assignment);
            List<Handout> handouts = Examples.handouts(assignment, layout, language);
            for (int k = 0; k < handouts.size(); k++) {
                List<Problem> problems = assignment.problemsOf(
                        assignment.variants().isEmpty()
                                ? null
                                : assignment.variants().get(k));
                byte[] workbook = work.on(handouts.get(k), problems);
                StudentResult result = grader.grade(new Submission(
                        "1", "Student One", List.of(new SubmittedFile("work.xlsx", () -> workbook)), null));
                assertThat(result.status()).isNotEqualTo(StudentResult.Status.UNREADABLE);
                if (expected == ProblemResult.Status.CORRECT) {
                    assertThat(result.problems()).hasSameSizeAs(problems);
                }
                int share = expected == ProblemResult.Status.CORRECT ? 1 : 0;
                result.problems().stream()
                        .filter(problem -> problem.status() != expected
                                || !problem.score().equals(problem.max().times(share))
                                || (share == 1 && !problem.findings().isEmpty()))
                        .forEach(problem -> surprises.add(assignment.id() + " " + problem.id() + ": " + problem.status()
                                + " " + problem.findings()));
            }
        }
        return surprises;
    }
}
