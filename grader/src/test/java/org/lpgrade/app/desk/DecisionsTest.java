package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Homework;

class DecisionsTest extends OpenDesk {
    private static final String HEADINGS = "student,problem,score,comment";

    @BeforeEach
    void gradeThree() {
        grade(Map.of("a.xlsx", Work.DOUBTFUL, "b.xlsx", Work.doubtful(92), "c.xlsx", Work.RIGHT));
    }

    @Test
    void aDecisionIsSavedAtOnceAndTheNextCaseFollows() throws IOException {
        Document next = decide("a", "7,5", "Another problem, well solved.");
        assertThat(next.expectFirst("h1").text()).isEqualTo("b");
        assertThat(next.select("#comments option").eachAttr("value")).containsExactly("Another problem, well solved.");
        assertThat(read("overrides.csv"))
                .startsWith(HEADINGS + ",work\r\na,p1,7.5,\"Another problem, well solved.\",w");
        assertThat(exported()).containsExactly("a graded 7.5", "b review", "c graded 10");

        assertThat(desk.submit(next, "#decision").location()).endsWith("/finish");
        assertThat(exported()).containsExactly("a graded 7.5", "b graded 0", "c graded 10");
        assertThat(desk.text("files/reports/a.html")).contains("Another problem, well solved.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"11", "-1", "seven", "", "7.555", "1e1"})
    void aBadScoreComesBackWithItsComment(String score) {
        Document page = decide("a", score, "Typed with care");
        assertThat(refusal(page)).contains("from 0 to 10");
        assertThat(page.expectFirst("#comment").val()).isEqualTo("Typed with care");
        assertThat(folder.resolve("overrides.csv")).doesNotExist();
    }

    @Test
    void undoRestoresTheInstructorsOwnLineStepByStep() {
        write("overrides.csv", HEADINGS + "\nc,p1,9,Late\n");
        decide("c", "8", "Very late");
        Document page = desk.submit(review("c"), "#decision", "withdraw", "yes");
        assertThat(exported()).contains("c graded 10");
        page = desk.submit(page, ".latest");
        assertThat(exported()).contains("c graded 8");
        page = desk.submit(page, ".latest");
        assertThat(page.expectFirst("#given").text()).contains("You gave 9", "Late");
        assertThat(page.select(".latest, #lost")).isEmpty();
        assertThat(exported()).contains("c graded 9");
    }

    @Test
    void aSecondTabOverwritesNothingUnseen() {
        Document second = review("a");
        Document other = review("b");
        Document first = decide("a", "6", "");

        Document refused = desk.submit(second, "#decision", "score", "3");
        assertThat(refusal(refused)).startsWith("Not saved");
        assertThat(refused.expectFirst("#given").text()).contains("You gave 6");
        desk.submit(other, "#decision", "score", "2");
        assertThat(refusal(desk.submit(first, ".latest"))).startsWith("Not undone");
        assertThat(exported()).contains("a graded 6", "b graded 2");

        desk.submit(refused, "#decision");
        assertThat(exported()).contains("a graded 3");
    }

    @Test
    void linesTypedMeanwhileAreKeptAndNeverReplacedUnseen() throws IOException {
        Document a = review("a");
        Document b = review("b");
        String own = "b,p1,4,Right method, other numbers\nc,,9,Late\n";
        write("overrides.csv", HEADINGS + "\n" + own);

        desk.submit(a, "#decision", "score", "5");
        assertThat(refusal(desk.submit(b, "#decision", "score", "1"))).startsWith("Not saved");
        assertThat(read("overrides.csv")).contains(own);
        assertThat(exported()).containsExactly("a graded 5", "b graded 4", "c graded 9");
        assertThat(review("b").expectFirst("#comment").val()).isEqualTo("Right method, other numbers");
    }

    @Test
    void decisionsThatASpreadsheetSavedOverAreOfferedBackEvenAfterARestart() throws IOException {
        decide("a", "5", "");
        String openInExcel = read("overrides.csv");
        decide("a", "6", "Second thoughts");
        decide("b", "7", "");
        write("overrides.csv", openInExcel + "c,p1,9,Late\r\n");
        decide("c", "8", "");
        restart();

        Document page = desk.settled("class");
        assertThat(page.select("#lost li").eachText())
                .containsExactly(
                        "a, p1: you gave 6 (Second thoughts); the file now says 5",
                        "b, p1: you gave 7; the line is gone");
        assertThat(desk.submit(page, "#lost", "then", "restore").select("#lost"))
                .isEmpty();
        assertThat(exported()).containsExactly("a graded 6", "b graded 7", "c graded 8");

        write("overrides.csv", read("overrides.csv").replace("b,p1,7", "b,p1,2"));
        assertThat(desk.submit(desk.page("class"), "#lost", "then", "keep").select("#lost"))
                .isEmpty();
        assertThat(exported()).contains("b graded 2");
    }

    @Test
    void aDecisionBelongsToTheWorkThatWasOnTheScreen() {
        Document before = review("b");
        decide("a", "5", "");
        desk.drop(Map.of("a.xlsx", Work.doubtful(93), "b.xlsx", Work.doubtful(94)));
        assertThat(refusal(desk.submit(before, "#decision", "score", "1"))).startsWith("Not saved");
        assertThat(exported()).contains("a review", "b review");
        assertThat(review("a").text()).contains("has changed since you gave your score", "You gave 5");

        Document confirmed = decide("a", "5", "");
        assertThat(exported()).contains("a graded 5");
        desk.submit(confirmed, ".latest");
        assertThat(exported()).contains("a review");
    }

    @Test
    void aScoreChangedWhileNewWorkIsBeingMarkedDoesNotCountForIt() throws IOException {
        decide("a", "5", "");
        exported();
        String seenByTheRun = read("overrides.csv");
        decide("a", "6", "");
        String savedMeanwhile = read("overrides.csv");
        write("overrides.csv", seenByTheRun);
        desk.drop(Map.of("a.xlsx", Work.doubtful(93)));
        write("overrides.csv", savedMeanwhile);
        assertThat(exported()).contains("a review");
    }

    @Test
    void oneDecisionServesEveryoneWithTheSameFinding() {
        desk.drop(Map.of(
                "d.xlsx",
                Work.SLIP,
                "e.xlsx",
                Homework.xlsx(Homework.SLIP + "\nby e"),
                "f.xlsx",
                Homework.xlsx(Homework.RIGHT.replace("37/57", "5"))));
        Document slip = review("d");
        assertThat(slip.select(".alike a").eachText()).containsExactly("e");
        Document after = desk.submit(
                slip,
                "#decision",
                "score",
                "3",
                "alike",
                slip.expectFirst("#alike").val());
        assertThat(exported())
                .contains("d graded 3", "e graded 3", "c graded 10")
                .doesNotContain("f graded 3");
        desk.submit(after, ".latest");
        assertThat(exported()).noneMatch(row -> row.endsWith(" 3"));

        Document doubt = review("a");
        desk.drop(Map.of("g.xlsx", Work.doubtful(95)));
        assertThat(refusal(desk.submit(
                        doubt, "#decision", "alike", doubt.expectFirst("#alike").val())))
                .startsWith("Not saved");
    }

    @Test
    void aScoreThatIsKeptLeavesTheOthersTheirOwn() {
        desk.drop(Map.of("d.xlsx", Work.SLIP, "e.xlsx", Homework.xlsx(Homework.SLIP.replace("37/57", "5"))));
        List<String> before = exported();
        Document slip = review("d");
        assertThat(review("e").expectFirst("#score").val())
                .isNotEqualTo(slip.expectFirst("#score").val());
        desk.submit(
                slip,
                "#decision",
                "comment",
                "Update b too.",
                "alike",
                slip.expectFirst("#alike").val());
        assertThat(exported()).isEqualTo(before);
        assertThat(desk.text("files/reports/e.html")).contains("Update b too.");
    }

    @Test
    void anEarlierVersionCanBeMadeToCount() {
        desk.drop(Map.of("c.xlsx", Work.DOUBTFUL));
        assertThat(exported()).contains("c review");
        Document first = desk.submit(review("c"), "#versions", "number", "1");
        assertThat(first.expectFirst("#versions [aria-current]").val()).isEqualTo("1");
        assertThat(exported()).contains("c graded 10");

        desk.drop(Map.of("c.xlsx", Work.SLIP));
        assertThat(desk.settled("finish").select(".waiting a").eachText()).contains("c");
        desk.submit(review("c"), "#versions", "number", "1");
        assertThat(exported()).contains("c graded 10");
    }

    @Test
    void aChoiceOfVersionDoesNotHideOneThatWasWaiting() {
        desk.drop(Map.of("c.xlsx", Work.DOUBTFUL));
        Document two = review("c");
        leaveWaiting("1-drop", "c.xlsx", Work.SLIP);
        desk.submit(two, "#versions", "number", "1");
        assertThat(exported()).contains("c review");
        desk.submit(review("c"), "#versions", "number", "1");
        assertThat(exported()).contains("c graded 10");
    }

    @Test
    void aRestoredChoiceOfVersionDoesNotHideALaterOne() {
        desk.drop(Map.of("c.xlsx", Work.DOUBTFUL));
        desk.submit(review("c"), "#versions", "number", "1");
        write("overrides.csv", HEADINGS + "\n");
        desk.submit(desk.drop(Map.of("c.xlsx", Work.SLIP)), "#lost", "then", "restore");
        assertThat(exported()).contains("c review");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nc,p1,9,\"Late", "\nc,p1,9,\"Late\n", ",mine\nc,p1,9,,\"asked\n", "\nc,\"p1\n"})
    void aQuoteLeftOpenSwallowsNoDecision(String rest) throws IOException {
        write("overrides.csv", HEADINGS + rest);
        Document refused = decide("a", "5", "Typed with care");
        assertThat(refusal(refused)).contains("Not saved", "row 2", "quotation mark");
        assertThat(read("overrides.csv")).isEqualTo(HEADINGS + rest);

        write("overrides.csv", HEADINGS + rest.stripTrailing() + "\"\n");
        desk.submit(refused, "#decision");
        assertThat(exported()).contains("a graded 5");
    }

    @Test
    void decisionsThatWereTakenBackDoNotReturnUnseen() throws IOException {
        decide("a", "5", "");
        Document page = decide("b", "7", "");
        String openInExcel = read("overrides.csv");
        desk.submit(page, ".latest");
        decide("a", "6", "");
        desk.submit(review("a"), "#decision", "withdraw", "yes");
        write("overrides.csv", openInExcel);
        decide("c", "8", "");
        restart();

        page = desk.settled("class");
        assertThat(page.select("#lost li").eachText())
                .containsExactly(
                        "a, p1: you took back 5; the line is there again",
                        "b, p1: you took back 7; the line is there again");
        assertThat(desk.submit(page, "#lost", "then", "restore").select("#lost"))
                .isEmpty();
        assertThat(exported()).containsExactly("a review", "b review", "c graded 8");

        write("overrides.csv", read("overrides.csv") + openInExcel.split("\n", 2)[1]);
        assertThat(decide("a", "5", "").select("#lost li")).hasSize(1);
        desk.submit(desk.page("class"), "#lost", "then", "keep");
        assertThat(exported()).containsExactly("a graded 5", "b graded 7", "c graded 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p1", ""})
    void restoringAnUndoBringsBackTheTypedLine(String problem) throws IOException {
        write("overrides.csv", HEADINGS + "\nc," + problem + ",9,Late\n");
        Document page = decide("c", "8", "");
        String openInExcel = read("overrides.csv");
        desk.submit(page, ".latest");
        write("overrides.csv", openInExcel);
        desk.submit(desk.page("class"), "#lost", "then", "restore");
        assertThat(exported()).contains("c graded 9");
    }

    @Test
    void nothingIsDownloadedWhileADecisionIsLost() {
        decide("c", "8", "");
        write("overrides.csv", HEADINGS + "\n");
        assertThat(desk.get("files/grades.csv").statusCode()).isEqualTo(409);
        assertThat(refusal(desk.page("files/reports.zip"))).startsWith("Not downloaded");
        Document finish = desk.settled("finish");
        assertThat(finish.select("#downloads")).isEmpty();
        desk.submit(finish, "#lost", "then", "restore");
        assertThat(exported()).contains("c graded 8");
    }

    @Test
    void aLineAboutNobodyCanBeDeleted() throws IOException {
        write("overrides.csv", HEADINGS + "\nnobody,p1,9,\nc,p1,9,\n");
        Document page = desk.page("class");
        desk.submit(
                page,
                "#notices form",
                "line",
                page.expectFirst("#notices button").val());
        assertThat(read("overrides.csv")).isEqualTo(HEADINGS + ",work\nc,p1,9,\n");
    }

    @Test
    void stoppingTheDeskLeavesTheGradebookUpToDate() throws IOException {
        decide("a", "6.25", "");
        server.close();
        assertThat(read("grades.csv")).contains("graded,6.25");
    }
}
