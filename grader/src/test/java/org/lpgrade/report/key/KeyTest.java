package org.lpgrade.report.key;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.solver.RandomPrograms;

class KeyTest {
    private static final String GUIDE = "maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GUIDE;            ,,cj,2,7,0,0, | Basis,b,cB,x1,x2,x3,x4,θ | x3,14,0,-2,3,1,0,14/3 | x4,8,0,1,1,0,1,8 \
            | m+1,0,,-2,-7,0,0,
            LECTURE;          ,,,cj,-2,-7,0,0, | i,BS,c,P0,P1,P2,P3,P4,θ | 1,P3,0,14,-2,3,1,0,14/3 \
            | 2,P4,0,8,1,1,0,1,8 | 3,Δj,,0,2,7,0,0,
            REDUCED_COSTS;    Basis,Value,x1,x2,x3,x4,θ | -F =,0,2,7,0,0, | x3 =,14,-2,3,1,0,14/3 | x4 =,8,1,1,0,1,8
            OBJECTIVE_ON_TOP; Basic,x1,x2,x3,x4,Solution,Ratio | F,-2,-7,0,0,0, | x3,-2,3,1,0,14,14/3 | x4,1,1,0,1,8,8
            """)
    void laysTheFirstTableauOut(Layout layout, String expected) {
        Element table = page(Examples.single(GUIDE), layout, Language.EN).expectFirst("table");

        assertThat(String.join(" | ", rows(table))).isEqualTo(expected);
        assertThat(table.select(".pivot").eachText()).containsExactly("3");
    }

    @Test
    void aRunningTableHasOneHeadAndEveryTableau() {
        Element table =
                page(Examples.single(GUIDE), Layout.RUNNING, Language.EN).expectFirst("table");

        assertThat(table.select("tbody")).hasSize(3);
        assertThat(rows(table))
                .contains("Tableau,Basis,cB,A0,A1,A2,A3,A4,Ratio")
                .endsWith(",Δj,,46,0,0,1,4,");
    }

    @Test
    void theGuideGivesMARowOfItsOwn() {
        Assignment assignment = Examples.single("minimize: x1 + 3x2, subject_to: [2x1 + 5x2 >= 4]");

        assertThat(rows(page(assignment, Layout.GUIDE, Language.EN).expectFirst("table")))
                .endsWith("m+1,0,,-1,-3,0,0,", "m+2,4,,2,5,-1,0,");
    }

    @Test
    void showsTheDualItsPairsAndTheRanges() {
        Document page = page(Examples.single(GUIDE), Layout.GUIDE, Language.EN);

        assertThat(text(page)).contains("G = 14y1 + 8y2 → min", "(y1, y2) = (1, 4)", "x1 = 2, x2 = 6, F = 46");
        assertThat(rows(page))
                .contains("x1 + x2 ≤ 8,0,y2 = 4", "3y1 + y2 ≥ 7,0,x2 = 6", "x1,2,-14/3,7", "(2),8,14/3,+∞,4");
        assertThat(page.select("svg")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximize: x1 + x2, subject_to: [x1 + x2 <= 4] | other optimal points: (0, 4)
            maximize: x1, subject_to: [x1 <= 4, x1 + x2 <= 4] | it leads to no other point
            maximize: 2x2 - x1, subject_to: [x2 - x1 <= 1] | (0, 1) + t · (1, 1), t ≥ 0, is feasible, and along it F = 2 + t
            minimize: x2 - 2x1, subject_to: [x1 - x2 <= 1] | F = -2 - t → -∞
            maximize: x1, subject_to: [x1 + x2 <= 2, x1 + 2x2 >= 8] | the artificial x5 is still positive, at 4
            maximize: x1, subject_to: [x1 + x2 <= 2, x1 + 2x2 >= 8] | by 2, -1 and add them up. It follows that x1 ≤ -4
            minimize: x1, method: dual-simplex, subject_to: [x1 + x2 <= -1] | The row of x3 has the negative value -1
            minimize: 3x1 + 2x2, method: dual-simplex, subject_to: [4x1 + 3x2 >= 6] | in absolute value, 2/3.
            maximize: x1 + 2x2, pivot: bland, subject_to: [x1 + x2 <= 4] | x1 enters: its reduced cost, -1, is the first negative
            """)
    void provesWhatItSays(String problem, String sentence) {
        assertThat(text(page(Examples.single(problem), Layout.GUIDE, Language.EN)))
                .contains(sentence);
    }

    @Test
    void saysWhenItBreaksACycle() {
        Assignment cycling = Examples.single("minimize: -3/4x1 + 20x2 - 1/2x3 + 6x4, subject_to: "
                + "[1/4x1 - 8x2 - x3 + 9x4 <= 0, 1/2x1 - 12x2 - 1/2x3 + 3x4 <= 0, x3 <= 1]");

        assertThat(text(page(cycling, Layout.REDUCED_COSTS, Language.EN))).containsOnlyOnce("the method is cycling");
    }

    @Test
    void aUsersTextStaysTextAndANoteStaysPrivate() {
        Assignment assignment = Examples.parse("{id: a, title: '<i>$1/2$ {id}', problems: [{id: p1, "
                + "source: '<script>x</script>', note: for my eyes, " + GUIDE + "}]}");
        Document page = page(assignment, Layout.GUIDE, Language.EN);

        assertThat(page.select("i, script")).isEmpty();
        assertThat(page.text()).contains("<i>$1/2$ {id}", "<script>x</script>").doesNotContain("for my eyes");
    }

    @Test
    void everyProblemGetsWholeSentences() {
        Random random = new Random(3);
        for (int n = 0; n < 150; n++) {
            LinearProgram program = RandomPrograms.any(random);
            if (program.costs().get(0).isZero()
                    || program.constraints().stream().anyMatch(KeyTest::hasNoVariable)) {
                continue;
            }
            String rows = program.constraints().stream()
                    .map(row -> Notation.constraint(row, program.variables()))
                    .collect(Collectors.joining(", "));
            String problem = "%s: %s, subject_to: [%s], free: [%s], method: %s, pivot: %s"
                    .formatted(
                            n % 7 < 4 ? "maximize" : "minimize",
                            Notation.expression(program.costs(), program.variables()),
                            rows,
                            program.free().isEmpty() ? "" : "x1",
                            n % 3 == 0 ? "two-phase" : "any",
                            n % 11 < 3 ? "bland" : "dantzig");
            Document page = page(Examples.single(problem), Layout.values()[n % 5], Language.values()[n % 2]);

            assertThat(page.body().text()).as(problem).doesNotContain("{", "$", "_", "null");
        }
    }

    private static boolean hasNoVariable(Constraint row) {
        return row.coefficients().stream().allMatch(coefficient -> coefficient.isZero());
    }

    private static Document page(Assignment assignment, Layout layout, Language language) {
        Handout handout = Examples.handouts(assignment, layout, language).get(0);
        return Jsoup.parse(new String(handout.key(Handout.Format.HTML), UTF_8));
    }

    private static List<String> rows(Element within) {
        return within.select("tr").stream()
                .map(row -> row.children().stream().map(KeyTest::text).collect(Collectors.joining(",")))
                .toList();
    }

    private static String text(Element element) {
        return element.text().replace('−', '-');
    }
}
