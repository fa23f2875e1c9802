package org.lpgrade.report.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.assignment.WordProblems.workshop;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;

/** What a student sees must be the same for two models behind one story, wherever their work fares the same. */
class HiddenModelTest {
    private static final Templates TEMPLATES = new Templates(new Wording(Language.EN, null));
    private static final String[] QUITE_ANOTHER = {
        "maximize: 47x1 + 31x2 - 40",
        "free: [x3]\n    minimize: 47x1 + 31x2 + x3",
        "- x1 + x2 <= 80",
        "- x1 + x2 = 80\n      - x3 >= 7"
    };
    private static final String WORK = """
            Basis,x1,x2,x3,x4,b
            x3,2,1,1,0,100
            x4,1,-3,0,1,80
            F,-47,-31,0,0,0
            """;

    @ParameterizedTest
    @ValueSource(strings = {"solve", "dual", "solve-with-dual"})
    void theTemplateTellsNothingOfTheModel(String task) throws IOException {
        String key = "task: " + task + "\n    show_model";
        List<String> one = parts(workshop("show_model", key));
        List<String> other = parts(
                workshop("show_model", key, QUITE_ANOTHER[0], QUITE_ANOTHER[1], QUITE_ANOTHER[2], QUITE_ANOTHER[3]));

        assertThat(one).isEqualTo(other).anyMatch(part -> part.contains("It has 100 hours"));
    }

    @Test
    void theStatementIsTheStoryAsPlainText() {
        String html = StatementView.html(workshop().problems().get(0), TEMPLATES);

        assertThat(html)
                .contains("$47 &amp; $31 each &lt;after tax&gt;.", "Build a linear programming model.")
                .isEqualTo(StatementView.html(workshop(QUITE_ANOTHER).problems().get(0), TEMPLATES));
        assertThat(StatementView.html(workshop("false", "true").problems().get(0), TEMPLATES))
                .contains("A workshop makes", "≤", "40");
    }

    @ParameterizedTest
    @EnumSource(names = "FULL", mode = EnumSource.Mode.EXCLUDE)
    void aSelfCheckTellsNeitherTheRightNumberNorTheModelsNamesOrOrder(SelfCheck level) {
        Assignment signSlip = workshop("hint", Codes.of(level), "x1 + x2 <= 80", "x1 + 3x2 <= 80");
        Assignment otherSlip = workshop(
                "hint",
                Codes.of(level),
                "x1 + x2 <= 80",
                "x1 + 17x2 <= 80",
                "x1",
                "tables",
                "x2",
                "chairs",
                "{c1}",
                "{c2 }",
                "{c2}",
                "{c1}",
                "{c2 }",
                "{c2}",
                "{a1,1}",
                "{a1,2}");

        assertThat(seen(signSlip)).isEqualTo(seen(otherSlip)).contains("has mistakes");
    }

    private static String seen(Assignment assignment) {
        StudentResult result = new SelfChecker(assignment)
                .check(OwnWork.file("work.csv", () -> WORK.getBytes(StandardCharsets.UTF_8), null));
        assertThat(result.problems()).extracting(ProblemResult::tableaux).containsExactly(1);
        SelfCheck level = assignment.selfCheck();
        return new StudentPage(assignment, TEMPLATES, level).html(result)
                + new TextReport(TEMPLATES.wording(), level).student(result)
                + new ResultJson(new Messages(TEMPLATES.wording())).selfCheck(result, level);
    }

    /** Every part of the template but the one that holds the time. */
    private static List<String> parts(Assignment assignment) throws IOException {
        List<String> parts = new ArrayList<>();
        byte[] template = Handout.of(assignment, null, TEMPLATES).get(0).template();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(template))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                if (!part.getName().equals("docProps/core.xml")) {
                    parts.add(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return parts;
    }
}
