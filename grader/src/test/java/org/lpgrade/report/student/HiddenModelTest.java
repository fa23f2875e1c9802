package org.lpgrade.report.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.assignment.WordProblems.workshop;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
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

    @Test
    void aTemplateFilledInWithTheModelTableauxAndAnswerEarnsFullMarks() throws IOException {
        byte[] template = Handout.of(workshop(), null, TEMPLATES).get(0).template();
        ByteArrayOutputStream work = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(template))) {
            typeUnder("Say what each variable", workbook.getSheetAt(0), """
                    t = tables; c = chairs
                    P = 47t + 31c - 40 -> max
                    t + c <= 80
                    2t + c <= 100
                    t; c >= 0
                    """);
            typeUnder("Type fractions", workbook.getSheetAt(0), """

                    Basis,t,c,s1,s2,b
                    s1,1,1,1,0,80
                    s2,2,1,0,1,100
                    P,-47,-31,0,0,0

                    s1,0,1/2,1,-1/2,30
                    t,1,1/2,0,1/2,50
                    P,0,-15/2,0,47/2,2350

                    c,0,1,2,-1,60
                    t,1,0,-1,1,20
                    P,0,0,15,16,2800
                    """);
            typeUnder("Answer:", workbook.getSheetAt(0), "t = 20\nc = 60\nP = 2760");
            workbook.write(work);
        }

        StudentResult result = new SelfChecker(workshop()).check(OwnWork.file("work.xlsx", work::toByteArray, null));

        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.findings()).isEmpty();
            assertThat(problem.score()).isEqualTo(problem.max());
        });
    }

    private static void typeUnder(String start, Sheet sheet, String csv) {
        int row = 0;
        while (!CellUtil.getCell(CellUtil.getRow(row, sheet), 0).toString().startsWith(start)) {
            assertThat(++row).as(start).isLessThanOrEqualTo(sheet.getLastRowNum());
        }
        for (String line : csv.lines().toList()) {
            Row cells = CellUtil.getRow(++row, sheet);
            String[] texts = line.split(",", -1);
            for (int column = 0; column < texts.length; column++) {
                CellUtil.getCell(cells, column).setCellValue(texts[column]);
            }
        }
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
