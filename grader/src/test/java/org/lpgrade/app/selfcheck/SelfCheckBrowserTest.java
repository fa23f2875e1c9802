package org.lpgrade.app.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Browser;
import org.lpgrade.Homework;
import org.lpgrade.assignment.SelfCheck;
import org.openqa.selenium.Keys;

class SelfCheckBrowserTest {
    private static final String DROP = """
            const files = new DataTransfer();
            files.items.add(new File([arguments[0]], "dropped.csv"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: files, bubbles: true, cancelable: true}));
            """;

    @TempDir
    private Path folder;

    @Test
    void onAPhoneWithNoScriptsAStudentSeesTheSlipMendsItAndPasses() throws IOException {
        try (Browser browser = new Browser();
                Site site = new Site(Site.USUAL, Homework.assignment(SelfCheck.HINT))) {
            browser.width(360);
            browser.javaScript(false);
            browser.open(site.address());
            assertThat(browser.find(".statement").getText()).contains("61", "83");
            assertThat(browser.scrollsSideways()).isFalse();

            send(browser, Homework.SLIP);
            assertThat(browser.find("td.wrong .value").getText()).isEqualTo("83");
            assertThat(browser.find("td.wrong").getCssValue("border-top-width")).isEqualTo("3px");
            assertThat(browser.find(".first").getText()).contains("cell F8");
            assertThat(browser.scrollsSideways()).isFalse();

            send(browser, Homework.RIGHT);
            assertThat(browser.find(".callout.correct").getText()).startsWith("Everything is correct");
            assertThat(browser.texts("td.wrong")).isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aDroppedFileIsCheckedInTheChosenLanguageUnlessItIsTooLarge() {
        try (Browser browser = new Browser();
                Site site = new Site(Site.USUAL, Homework.assignment(SelfCheck.FULL))) {
            browser.open(site.address());
            browser.find("a[lang=ru]").click();
            browser.find("a[lang=en]");

            browser.driver().executeScript(DROP, "0".repeat((1 << 20) + 1));
            assertThat(browser.find("[role=status]").getText()).startsWith("Файл больше 1 МБ");

            browser.driver().executeScript(DROP, Homework.SLIP);
            assertThat(browser.find(".first").getText()).contains("ячейка F8");
            assertThat(browser.find("svg").isDisplayed()).isTrue();
            assertThat(browser.errors()).isEmpty();
        }
    }

    /** Submits by keyboard. */
    private void send(Browser browser, String work) throws IOException {
        Path file = Files.write(folder.resolve("hw.xlsx"), Homework.xlsx(work));
        browser.find("input[type=file]").sendKeys(file.toString());
        browser.find("button").sendKeys(Keys.ENTER);
    }
}
