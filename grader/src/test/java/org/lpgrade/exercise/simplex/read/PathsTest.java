package org.lpgrade.exercise.simplex.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.LAST;
import static org.lpgrade.grading.Sheets.SECOND;
import static org.lpgrade.grading.Sheets.stacked;
import static org.lpgrade.grading.Sheets.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.samples.Book;

class PathsTest {
    @Test
    void aMostlyWrongTableIsStillTheNextTableau() {
        String lost = "Basis|x1|x2|x3|x4|b\nx2|11|1|1/3|0|17\nx4|13|0|-1/3|1|19\nF|-20/3|0|7/3|0|98/3\n";
        assertThat(paths(stacked(FIRST, lost, LAST), Readings.EXAMPLE)).containsExactly("[B2:F3, B7:F8, B12:F13]");
    }

    @Test
    void otherNumbersOfTheSameSizeAreNot() {
        assertThat(paths(stacked(FIRST, "9|8|7|6|5|4\n3|2|9|8|7|6\n5|4|3|2|9|8\n"), Readings.EXAMPLE))
                .containsExactly("[B2:F3]");
    }

    @Test
    void restatedMatricesAreNoStepsOfThePath() {
        String data = "c =|2|7|0|0\nA =|-2|3|1|0|b =|14\n|1|1|0|1||8\n";
        String inverse = "B =|3|0|B^-1 =|1/3|0\n|1|1||-1/3|1\n";
        Book book = stacked(data, FIRST, data, inverse, SECOND, data, LAST);
        assertThat(paths(book, Readings.EXAMPLE)).first().isEqualTo("[B6:F7, B18:F19, B27:F28]");
    }

    @Test
    void workMayRunFromRightToLeft() {
        Book book = Book.of("""
0|1|1/5|2/5|6|||-2/3|1|1/3|0|14/3|||-2|3|1|0|14
1|0|-1/5|3/5|2|||5/3|0|-1/3|1|10/3|||1|1|0|1|8
0|0|1|4|46|||-20/3|0|7/3|0|98/3|||-2|-7|0|0|0
""");
        assertThat(paths(book, Readings.EXAMPLE)).containsExactly("[O1:S2, H1:L2, A1:E2]");
    }

    @Test
    void aNewColumnOfWorkIsReadFromItsTop() {
        Book book = Book.of("""
-2|3|1|0|14|||-2/3|1|1/3|0|14/3
1|1|0|1|8|||5/3|0|-1/3|1|10/3
-2|-7|0|0|0|||-20/3|0|7/3|0|98/3

-2/3|1|1/3|0|14/3|||0|1|1/5|2/5|6
5/3|0|-1/3|1|10/3|||1|0|-1/5|3/5|2
-20/3|0|7/3|0|98/3|||0|0|1|4|46
""");
        assertThat(paths(book, Readings.EXAMPLE).get(0))
                .contains("H1:L2", "A5:E6")
                .endsWith("H5:L6]");
    }

    @Test
    void aFreshStartIsAnotherAttempt() {
        assertThat(paths(stacked(FIRST, SECOND, LAST, FIRST, SECOND), Readings.EXAMPLE))
                .containsExactly("[B2:F3, B7:F8, B12:F13]", "[B17:F18, B22:F23]");
    }

    @Test
    void aReturnToTheFirstBasisAfterASlipIsOnePath() {
        // The slip in the sign makes x3 look worth entering, which undoes the first pivot.
        String slipped = with(with(SECOND, "7/3", "-7/3"), "-20/3", "-2/3");
        String back = with(FIRST, "F     | -2 | -7 |  0 |  0 | 0", "F|-16/3|7|0|0|196/3");
        assertThat(paths(stacked(FIRST, slipped, back), Readings.EXAMPLE)).containsExactly("[B2:F3, B7:F8, B12:F13]");
    }

    @Test
    void twoProblemsOnOneRegionEachGetTheirOwnWork() {
        String other = """
x3|-2|3|1|0|14
x4|1|1|0|1|8
F|-5|1|0|0|0

x3|0|5|1|2|30
x1|1|1|0|1|8
F|0|6|0|5|40
""";
        List<List<Attempt>> attempts = Readings.of(
                stacked(other, FIRST, SECOND, LAST),
                Readings.EXAMPLE,
                Readings.EXAMPLE.replace("maximize: 2x1 + 7x2", "minimize: -5x1 + x2"));
        assertThat(attempts)
                .map(found -> Lists.map(found, Readings::bodies).toString())
                .containsExactly("[[B10:F11, B15:F16, B20:F21]]", "[[B1:F2, B5:F6]]");
    }

    @Test
    void aProblemThatNobodySetKeepsItsOwnTableaux() {
        String other = """
x3|4|5|1|0|20
x4|6|2|0|1|18
F|-9|-3|0|0|0

x3|0|11/3|1|-2/3|8
x1|1|1/3|0|1/6|3
F|0|0|0|3/2|27
""";
        assertThat(paths(stacked(FIRST, other), Readings.EXAMPLE)).containsExactly("[B2:F3]");
    }

    @Test
    void dozensOfReadyMadeFramesMayRepeatTheOptimum() {
        Book book = stacked(with(FIRST, "-7", "-8"), SECOND, (LAST + "\n").repeat(30));
        assertThat(Readings.of(book, Readings.EXAMPLE).get(0))
                .singleElement()
                .satisfies(attempt -> assertThat(attempt.tableaux()).hasSize(32));
    }

    private static List<String> paths(Book book, String problem) {
        return Lists.map(
                Readings.of(book, problem).get(0),
                attempt -> Readings.bodies(attempt).toString());
    }
}
