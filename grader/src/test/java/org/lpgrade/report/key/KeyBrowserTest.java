package org.lpgrade.report.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.Browser;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;

class KeyBrowserTest {
    private static final int PHONE = 375;
    private static final String WIDE = "x1 + 101x2 + 203x3 + 307x4 + 401x5 + 503x6 + 601x7 + 701x8 + 809x9";
    private static final String CUT_TABLES =
            "return [...document.querySelectorAll('.scroll')].filter(box => box.scrollWidth > box.clientWidth).length";

    @Test
    void onAPhoneAUsualTableauFitsAndAWideOneScrollsAlone(@TempDir Path folder) throws IOException {
        try (Browser browser = new Browser()) {
            browser.width(PHONE);
            for (Language language : Language.values()) {
                browser.open(key(
                        Examples.single("maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]"),
                        language,
                        folder));
                assertThat(browser.driver().executeScript(CUT_TABLES))
                        .as("%s", language)
                        .isEqualTo(0L);

                browser.open(key(
                        Examples.single("maximize: %1$s, subject_to: [%1$s <= 9000]".formatted(WIDE)),
                        language,
                        folder));
                assertThat(browser.driver().executeScript(CUT_TABLES)).isNotEqualTo(0L);
                assertThat(browser.scrollsSideways()).isFalse();
            }
        }
    }

    private static Path key(Assignment assignment, Language language, Path folder) throws IOException {
        return Files.write(
                folder.resolve("key-" + assignment.hashCode() + language + ".html"),
                Examples.handouts(assignment, Layout.GUIDE, language).get(0).key(Handout.Format.HTML));
    }
}
