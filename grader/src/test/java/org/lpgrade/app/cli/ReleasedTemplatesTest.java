package org.lpgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An instructor copied the whole templates folder of commit 8f8aad1, and changed a little in it. */
class ReleasedTemplatesTest {
    private static final Path ASSIGNMENT = Path.of("../problems/homework-1.yaml");
    private static final Path SAMPLE = Path.of("../submissions-sample");
    private static final String UNFILLED = "\\{[a-z-]+}";

    @TempDir
    Path own;

    @TempDir
    Path out;

    @BeforeEach
    void copyTheTemplates() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/released/templates-8f8aad1.zip");
                ZipInputStream zip = new ZipInputStream(file)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(own.resolve(entry.getName()));
                } else {
                    Files.copy(zip, own.resolve(entry.getName()));
                }
            }
        }
        for (String page : List.of("student.ftlh", "class.ftlh", "key.ftlh")) {
            Files.writeString(
                    own.resolve(page),
                    Files.readString(own.resolve(page)).replace("</body>", "<p id=own>Our course</p></body>"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void aClassIsGraded(String language) throws IOException {
        Run run = lpgrade("grade", ASSIGNMENT, SAMPLE, "--out", out, "--templates", own, "--lang", language);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContainPattern(UNFILLED);
        assertThat(page(out.resolve("index.html")).text()).contains("student-05");
        try (Stream<Path> reports = Files.list(out.resolve("reports"))) {
            List<Document> pages = reports.filter(file -> file.toString().endsWith(".html"))
                    .map(ReleasedTemplatesTest::page)
                    .toList();
            assertThat(pages)
                    .hasSize(12)
                    .anyMatch(
                            page -> !page.select("table.sheet td.wrong .right").isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void aKeyIsMade(String language) {
        Run run = lpgrade(
                "key",
                "../problems/guide-duality.yaml",
                "--out",
                out,
                "--formats",
                "html,tex,xlsx",
                "--templates",
                own,
                "--lang",
                language);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(page(out.resolve("key.html")).select("section")).isNotEmpty();
    }

    @Test
    void aWorkbookIsChecked() {
        Run run = lpgrade(
                "check",
                ASSIGNMENT,
                SAMPLE.resolve("student-05-sign-slip-carried.xlsx"),
                "--out",
                out,
                "--templates",
                own);
        assertThat(run.exit()).as(run.err()).isEqualTo(Exit.MISTAKES_FOUND);
        assertThat(page(out.resolve("report.html")).select("td.wrong")).isNotEmpty();
    }

    /** Fails unless the instructor's template made the page, and every sentence got its values. */
    private static Document page(Path file) {
        try {
            Document page = Jsoup.parse(file);
            assertThat(page.select("#own").text()).isEqualTo("Our course");
            assertThat(page.text()).doesNotContainPattern(UNFILLED);
            return page;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
