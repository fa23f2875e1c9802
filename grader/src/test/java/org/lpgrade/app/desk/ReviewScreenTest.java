package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.lpgrade.Homework;
import org.lpgrade.render.pdf.Pdf;
import org.lpgrade.samples.WordReport;

class ReviewScreenTest extends OpenDesk {
    @Test
    void aMistakeIsMarkedOnTheSheetBesideTheRightTableau() {
        grade(Map.of("a.xlsx", Work.SLIP));
        Document page = review("a");
        Element wrong = page.expectFirst("#focus.wrong");
        assertThat(wrong.attr("title")).isEqualTo("F8: 83");
        assertThat(wrong.expectFirst(".label").text()).isEqualTo("459/7");
        assertThat(page.select(".label.read").eachText()).containsExactly("0", "1", "2");
        assertThat(page.select("[name=own][checked] + label + div .rhs").eachText())
                .containsExactly("61/7", "459/7", "305/7");
    }

    @Test
    void aWordReportIsShownWholeWithItsMistakeInTheRightTable() {
        WordReport report = new WordReport().say("My report.").table("Name,Student");
        List.of(Homework.SLIP.split("\n\n"))
                .forEach(tableau -> report.table(tableau.strip()).say("Next."));
        grade(Map.of("a.docx", report.docx()));
        Document page = review("a");
        assertThat(page.select(".grid").text()).containsSubsequence("My report.", "Student", "Next.");
        assertThat(page.expectFirst("#focus.wrong").attr("title")).isEqualTo("F3: 83");
        assertThat(desk.page(page.expectFirst("a.place").attr("href")).select("#focus.wrong"))
                .hasSize(1);
        assertThat(page.select(".label.read").eachText()).containsExactly("0", "1", "2");
    }

    @Test
    void aWrittenDualIsHeldAgainstTheRightOne() {
        write("assignment.yaml", """
                id: homework
                problems:
                  - {id: p1, task: dual, maximize: x1 + x2, subject_to: [x1 + 2x2 <= 4, 3x1 + x2 = 5]}
                """);
        desk.drop(Map.of("a.png", Work.photo("png")));
        assertThat(review("a").select("details:contains(The dual problem) li").eachText())
                .containsExactly("G = 4y1 + 5y2 → min", "y1 + 3y2 ≥ 1", "2y1 + y2 ≥ 1", "y1 ≥ 0", "y2 of either sign");
    }

    @Test
    void eachOfTwoReadingsCanBeShown() {
        write("assignment.yaml", """
                id: homework
                problems:
                  - {id: p1, minimize: 2x1 + x2 + 7x3, subject_to: [5x1 + 3x2 - x3 <= 25, 3x1 + x2 + 2x3 <= 44]}
                """);
        desk.drop(Map.of("a.xlsx", Homework.xlsx("2,1,7\n5,3,-1,x4,25\n3,1,2,x5,44\nΔ1,Δ2,Δ3\n2,10,7,-F,0")));
        Document first = review("a");
        assertThat(first.select("td.doubt")).isNotEmpty();
        assertThat(first.select("td.wrong")).isNotEmpty();
        assertThat(first.expectFirst("#pick-other").attr("data-score")).isEqualTo("10");
        assertThat(desk.page(first.expectFirst("#other-reading").attr("href")).select("td.wrong"))
                .isEmpty();
    }

    @Test
    void aPhotoAndAPdfAreShownAndHaveNoScoreToAccept() throws IOException {
        byte[] pdf = Pdf.of("<html><body><p>One</p><p style='page-break-before: always'>Two</p></body></html>");
        grade(Map.of("a.jpg", Work.photo("jpeg"), "b.pdf", pdf));
        for (String student : List.of("a", "b")) {
            Document page = review(student);
            assertThat(page.expectFirst("#score").val()).isEmpty();
            assertThat(page.select("img")).hasSize(student.equals("a") ? 1 : 2);
            HttpResponse<byte[]> picture = desk.get(page.select("img").last().attr("src"));
            assertThat(picture.headers().firstValue("Content-Type")).contains("image/jpeg");
            assertThat(ImageIO.read(new ByteArrayInputStream(picture.body())).getHeight())
                    .isGreaterThanOrEqualTo(40);
        }
    }

    @Test
    void unreadWorkIsScoredForTheVariantThatTheInstructorSees() {
        write("assignment.yaml", """
                id: homework
                problems:
                  - {id: a1, variant: 1, maximize: x1, subject_to: [x1 <= 1]}
                  - {id: b1, variant: 1, maximize: x1, subject_to: [x1 <= 2]}
                  - {id: a2, variant: 2, maximize: x1, subject_to: [x1 <= 3]}
                  - {id: b2, variant: 2, maximize: x1, subject_to: [x1 <= 4]}
                """);
        desk.drop(Map.of("a.png", Work.photo("png"), "b.gif", Work.photo("gif")));
        Document second = desk.page(
                review("a").expectFirst(".evidence .tabs a:contains(2)").attr("href"));
        Document next = desk.submit(second, "#decision", "score", "7");
        assertThat(next.location()).endsWith("student=a&problem=b2");
        Document other = desk.submit(next, "#decision", "score", "8");
        desk.submit(
                other,
                "#decision",
                "score",
                "3",
                "rest",
                other.expectFirst("#rest").val());
        assertThat(exported()).containsExactly("a graded 15", "b graded 6");
    }
}
