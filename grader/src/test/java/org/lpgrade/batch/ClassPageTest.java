package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Browser;

class ClassPageTest {
    private static final String NAMES = "#marks tbody tr:not([hidden]) th";

    private static Browser browser;
    private Course course;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void aSmallClass(@TempDir Path folder) {
        course = new Course(folder);
        course.put("class/Student 1.xlsx", Course.RIGHT);
        course.put("class/Student 2.xlsx", Course.SLIP);
        course.put("class/Student 3.pdf", Course.SCAN);
        course.put("class/Student 4.xlsx", Course.DOUBTFUL);
        course.put("class/Student 10.xlsx", Course.SLIP);
        course.put("out/overrides.csv", "Student 10,p1,2.5,Copied");
        browser.width(1200);
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theQueueComesFirstAndLeadsToTheWork() {
        open();

        assertThat(browser.texts("h2").get(0)).isEqualTo("Review queue");
        assertThat(browser.texts("#queue .head b")).containsExactly("Student 4", "Student 3");
        assertThat(browser.texts(NAMES))
                .containsExactly("Student 4", "Student 3", "Student 1", "Student 2", "Student 10");
        assertThat(course.bytes(browser.find("#queue a[href$='.pdf']").getDomAttribute("href")))
                .isEqualTo(Course.SCAN);
        String offered = browser.find("#overrides").getDomAttribute("href");
        assertThat(new String(
                        Base64.getDecoder().decode(offered.substring(offered.indexOf(',') + 1)),
                        StandardCharsets.UTF_8))
                .isEqualTo(
                        "\uFEFFstudent,problem,score,comment\r\nStudent 10,p1,2.5,Copied\r\nStudent 4,p1,,\r\nStudent 3,p1,,\r\n");
    }

    @Test
    void theQueueShowsTheDoubtfulCellsAlsoFromKeptResults() {
        course.grade("class");
        open();

        assertThat(browser.texts("#queue .cells .doubted")).containsSubsequence("91", "13", "17", "77", "−31");
        assertThat(browser.texts("#queue .cells td:not(.doubted)")).contains("Basis", "F");
        browser.width(360);
        assertThat(browser.scrollsSideways()).isFalse();
    }

    @Test
    void showsHowTheClassDidWithLinksToExamples() {
        open();

        assertThat(browser.texts(".spread .count")).containsSubsequence("", "", "1", "1", "1");
        assertThat(browser.texts("#problems td.number").get(0)).isEqualTo("33%");
        assertThat(browser.texts("#mistakes .tally")).containsExactly("2");
        assertThat(browser.texts("#mistakes .frac")).isNotEmpty();
        browser.find("#mistakes a").click();
        assertThat(browser.find(":target").getText()).contains("p1");
        assertThat(browser.driver().getTitle()).contains("Student 2");
    }

    @Test
    void copyingShowsOnTheClassPageAlone() {
        open();

        assertThat(browser.find("#copying details").getDomProperty("textContent"))
                .contains("Student 2 · Student 10", "identical file", "9/5 in place of 2/5", "Work!F12");
        assertThat(browser.texts("#copying .frac")).hasSize(2);
        assertThat(browser.texts("#copying sub")).isEmpty();
        assertThat(course.text("reports/student-2.html")).doesNotContain("Student 10", "identical");
    }

    @Test
    void sortsRussianNumbersAsNumbersAndFitsAPhone() {
        open("--lang", "ru");

        browser.find("#marks th:nth-child(3) button").click();
        assertThat(browser.texts(NAMES))
                .containsExactly("Student 3", "Student 4", "Student 10", "Student 2", "Student 1");
        browser.find("#marks th:nth-child(3) button").click();
        assertThat(browser.texts(NAMES).get(0)).isEqualTo("Student 1");

        browser.width(360);
        assertThat(browser.scrollsSideways()).isFalse();
    }

    @Test
    void sortsAndFiltersAThousandStudents() {
        String roster = IntStream.rangeClosed(1, 1000)
                .mapToObj(number -> "Student " + number)
                .collect(Collectors.joining("\n", "name\n", ""));
        open("--roster", course.put("list.csv", roster));

        browser.find("#marks th button").click();
        browser.find("#marks th button").click();
        assertThat(browser.find(NAMES).getText()).isEqualTo("Student 1000");
        browser.find("#marks input").sendKeys("missing 777");
        assertThat(browser.texts(NAMES)).isEqualTo(List.of("Student 777"));
        assertThat(browser.find("#marks output").getText()).isEqualTo("1 / 1000");
    }

    private void open(Object... options) {
        course.grade("class", options);
        browser.open(course.out().resolve("index.html"));
    }
}
