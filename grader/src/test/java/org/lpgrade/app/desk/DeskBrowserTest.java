package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Browser;
import org.lpgrade.Homework;
import org.lpgrade.app.cli.Main;
import org.lpgrade.input.csv.Csv;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** An instructor's whole job in a browser, with a desk in a process of its own that is killed half way. */
class DeskBrowserTest {
    @TempDir
    private Path folder;

    @TempDir
    private Path downloads;

    private Browser browser;
    private Process desk;

    @BeforeEach
    void openBrowser() {
        browser = new Browser();
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior",
                        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    }

    @AfterEach
    void close() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
        if (desk != null) {
            desk.destroyForcibly().waitFor();
        }
    }

    @Test
    void fromAnEmptyFolderToTheWorksheet() throws Exception {
        start();
        browser.find("#type").click();
        browser.find("[name=title]").sendKeys("Homework 1");
        browser.find("[name=objective]").sendKeys("5x1 + 4x2");
        browser.find("[name=constraints]").sendKeys("7x1 + 3x2 <= 61\n2x1 + 9x2 < 83");
        assertThat(browser.find("[name=constraints] ~ .remark").getText())
                .startsWith("Line 2:")
                .contains("strict");
        browser.find("[name=constraints]").sendKeys(Keys.BACK_SPACE.toString().repeat(3), "= 83");
        assertThat(browser.find("#preview .optimum").getText()).contains("1112");
        browser.find("#save").click();
        browser.find("#onward").click();

        drop("#work", "submissions.zip", Work.moodleZip(Work.RIGHT, Work.DOUBTFUL, Work.photo("png"), Work.SLIP));
        browser.find(".marks");
        drop("#roster", "worksheet.csv", Work.worksheet(5));
        browser.find(".marks .badge.missing");
        browser.find("#onward").click();

        awaitCase("102");
        assertThat(browser.find("td.doubt").isDisplayed()).isTrue();
        type("9", Keys.ENTER);
        awaitCase("103");
        type("u");
        awaitCase("102");
        type("6.5", "c", "Another problem, well solved.", Keys.ENTER);
        awaitCase("103");
        assertThat(browser.errors()).isEmpty();

        desk.destroyForcibly().waitFor();
        start();
        browser.find("#onward").click();
        awaitCase("103");
        assertThat(browser.find(".loose img").getDomProperty("naturalWidth")).isEqualTo("60");
        type("8", Keys.ENTER);
        browser.find("#downloads");

        browser.find("nav [href=class]").click();
        browser.find("#owner [value='104']").click();
        drop("#work", "101.xlsx", Homework.xlsx(Homework.RIGHT + "\ncorrected"));
        assertThat(browser.find("#added").getText()).contains("Student D");
        browser.find("#onward").click();
        browser.find("a[href$='moodle-grades.csv']").click();
        List<List<String>> worksheet = Csv.read(downloaded("moodle-grades.csv")).rows();
        assertThat(worksheet.stream().map(row -> row.get(3))).containsExactly("Grade", "10", "6.5", "8", "10", "");
        assertThat(worksheet.get(2).get(7)).contains("Another problem, well solved.");
        assertThat(browser.errors()).isEmpty();

        everyScreenFitsInBothLanguages();
    }

    private void everyScreenFitsInBothLanguages() {
        URI here = URI.create(browser.driver().getCurrentUrl());
        for (String page :
                List.of("choose?", "edit?", "assignment?", "class?", "review?student=101&problem=p1&", "finish?")) {
            for (String language : List.of("en", "ru")) {
                browser.open(here.resolve(page + "lang=" + language).toString());
                browser.find("html[lang=" + language + "]");
                for (int width : List.of(1366, 768)) {
                    browser.width(width);
                    assertThat(browser.scrollsSideways())
                            .as("%s in %s at %d", page, language, width)
                            .isFalse();
                }
            }
        }
        assertThat(browser.errors()).isEmpty();
    }

    private void start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        desk = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "desk",
                        folder.toString(),
                        "--no-browser")
                .redirectError(downloads.resolve("errors.txt").toFile())
                .start();
        browser.open(desk.inputReader(StandardCharsets.UTF_8).readLine());
    }

    private void drop(String input, String name, byte[] content) throws IOException {
        browser.find(input)
                .sendKeys(Files.write(downloads.resolve(name), content).toString());
    }

    /** The keys work as soon as the score has the focus. */
    private void awaitCase(String student) {
        browser.find("#decision:has([name=student][value='" + student + "']) #score:focus");
    }

    private void type(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private byte[] downloaded(String name) throws IOException, InterruptedException {
        Path file = downloads.resolve(name);
        for (int tries = 0; tries < 600 && file.toFile().length() == 0; tries++) {
            Thread.sleep(100);
        }
        return Files.readAllBytes(file);
    }
}
