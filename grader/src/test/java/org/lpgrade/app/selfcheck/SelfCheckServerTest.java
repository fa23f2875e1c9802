package org.lpgrade.app.selfcheck;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.app.cli.Run.lpgrade;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.Homework;
import org.lpgrade.app.cli.Run;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.input.file.Workbooks;
import tools.jackson.databind.json.JsonMapper;

class SelfCheckServerTest {
    private static final Assignment HOMEWORK = Homework.assignment(SelfCheck.HINT);
    private static final Assignment EXAM = AssignmentReader.parse("exam.yaml", """
            id: exam
            language: ru
            problems:
              - {id: a, variant: 1, maximize: x1 + x2, subject_to: [x1 + 2x2 <= 777]}
              - {id: b, variant: 2, maximize: 5x1 + 4x2, subject_to: [7x1 + 3x2 <= 61, 2x1 + 9x2 <= 83]}
            """);
    private static final byte[] RIGHT = Homework.xlsx(Homework.RIGHT);
    private static final byte[] SLIP = Homework.xlsx(Homework.SLIP);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @ParameterizedTest
    @EnumSource(names = "FULL", mode = EnumSource.Mode.EXCLUDE)
    void noRouteGivesAHiddenValue(SelfCheck level) {
        try (Site site = new Site(Site.USUAL, Homework.assignment(level))) {
            for (HttpResponse<String> response :
                    List.of(site.get(""), site.upload("check", SLIP), site.upload("api/check", SLIP))) {
                assertThat(response.statusCode()).isEqualTo(200);
                assertThat(response.body() + Jsoup.parse(response.body()).text())
                        .contains("p1")
                        .doesNotContain(Homework.SECRETS);
            }
            assertThat(Workbooks.read(site.download("template.xlsx")).toString())
                    .contains("61")
                    .doesNotContain(Homework.SECRETS);
        }
    }

    @Test
    void aStudentPicksAssignmentVariantAndLanguage() {
        try (Site site = new Site(Site.USUAL, HOMEWORK, EXAM)) {
            assertThat(Jsoup.parse(site.get("").body()).select(".assignments a").eachAttr("href"))
                    .containsExactly("./?assignment=homework", "./?assignment=exam");
            assertThat(site.get("?assignment=exam").body())
                    .contains("Ваш вариант")
                    .doesNotContain("777");
            assertThat(site.get("?assignment=exam&variant=1&lang=en").body()).contains("Problem a", "777");
            assertThat(site.upload("api/check?assignment=exam", RIGHT).body())
                    .contains("\"variant\": 2", "\"correct\"");
            byte[] form = Site.form("дз 1.xlsx", RIGHT, Map.of("assignment", "exam", "variant", "1"));
            assertThat(site.post("api/check", ofByteArray(form)).join().body()).contains("дз 1.xlsx", "other-variant");

            assertRefused(site.upload("api/check", RIGHT), 400, "no-assignment");
            assertRefused(site.upload("api/check?assignment=quiz", RIGHT), 404, "unknown-assignment");
            assertRefused(site.upload("api/check?assignment=exam&variant=3", RIGHT), 404, "unknown-variant");
        }
    }

    @Test
    void everyAnswerHasThePolicyAndNothingElseIsServed() {
        try (Site site = new Site(Site.USUAL, HOMEWORK)) {
            for (String path :
                    List.of("", "style.css", "upload.js", "key.html", "homework.yaml", "templates/base.css")) {
                HttpResponse<String> response = site.get(path);
                assertThat(response.statusCode()).isEqualTo(path.matches("|style.css|upload.js") ? 200 : 404);
                assertThat(response.headers()
                                .firstValue("Content-Security-Policy")
                                .orElseThrow())
                        .startsWith("default-src 'none'")
                        .doesNotContain("unsafe");
            }
        }
    }

    @Test
    void anUnreadableFileIsAResultAndABadFormIsRefused() {
        try (Site site = new Site(Site.USUAL, HOMEWORK)) {
            HttpResponse<String> empty = site.upload("api/check", new byte[0]);
            assertThat(empty.statusCode()).isEqualTo(200);
            assertThat(empty.body()).contains("unreadable", "The file is empty");
            assertRefused(
                    site.post("api/check", "application/json", ofString("{}")).join(), 400, "no-file");
            assertRefused(
                    site.post("api/check", ofString("--BOUNDARY\r\ncut short")).join(), 400, "no-file");
            assertRefused(
                    site.post("api/check", ofByteArray(Site.form("", new byte[0], Map.of())))
                            .join(),
                    400,
                    "no-file");
        }
    }

    @Test
    void aLargeFileGets413WhetherOrNotItsLengthIsAnnounced() {
        try (Site site = new Site(Site.USUAL, HOMEWORK)) {
            assertThat(site.upload("api/check", new byte[1 << 20]).statusCode()).isEqualTo(200);
            assertRefused(site.upload("api/check", new byte[(1 << 20) + 1]), 413, "too-large");
            byte[] large = Site.form("hw.xlsx", new byte[12 << 20], Map.of());
            assertRefused(site.post("api/check", ofByteArray(large)).join(), 413, "too-large");
            assertRefused(
                    site.post("api/check", ofInputStream(() -> new ByteArrayInputStream(large)))
                            .join(),
                    413,
                    "too-large");
            assertThat(site.post("check?lang=ru", ofByteArray(large)).join().body())
                    .contains("Файл больше 1 МБ", "<form");
        }
    }

    @Test
    void tooManyChecksGet429() {
        try (Site site = new Site(ServerLimits.of(1, 2), HOMEWORK)) {
            assertThat(site.upload("check", RIGHT).statusCode()).isEqualTo(200);
            assertThat(site.upload("api/check", RIGHT).statusCode()).isEqualTo(200);
            HttpResponse<String> third = site.upload("api/check", RIGHT);
            assertRefused(third, 429, "too-many");
            assertThat(third.headers().firstValue("Retry-After")).isPresent();
            assertThat(site.get("").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aWaitPastItsLimitGets503() {
        try (Site site = new Site(new ServerLimits(1, 100, 0, Duration.ZERO, MINUTE), HOMEWORK)) {
            assertRefused(site.upload("api/check", RIGHT), 503, "busy");
        }
        try (Site site = new Site(new ServerLimits(1, 100, 1, MINUTE, Duration.ZERO), HOMEWORK)) {
            assertRefused(site.upload("api/check", RIGHT), 503, "slow-upload");
        }
    }

    @Test
    void studentsAtOnceEachGetTheirOwnResult() {
        try (Site site = new Site(new ServerLimits(1, 100, 4, MINUTE, MINUTE), HOMEWORK)) {
            List<CompletableFuture<HttpResponse<String>>> answers = IntStream.range(0, 50)
                    .mapToObj(n -> Site.form("s" + n + ".xlsx", n % 2 == 0 ? RIGHT : SLIP, Map.of()))
                    .map(form -> site.post("api/check", ofByteArray(form)))
                    .toList();
            for (int n = 0; n < answers.size(); n++) {
                assertThat(answers.get(n).join().body())
                        .contains("\"s" + n + ".xlsx\"", n % 2 == 0 ? "\"correct\"" : "\"incorrect\"");
            }
        }
    }

    @Test
    void serveSaysWhyItCannotStart(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("homework.yaml"), Homework.yaml(SelfCheck.HINT));
        try (Site site = new Site(Site.USUAL, HOMEWORK)) {
            int port = URI.create(site.address()).getPort();
            Run taken = lpgrade("serve", file, "--port", port);
            assertThat(taken.exit()).isEqualTo(2);
            assertThat(taken.err()).startsWith("cannot listen on 127.0.0.1, port " + port);
        }
        assertThat(lpgrade("serve", file, file).err()).contains("two assignments have the id homework");
        assertThat(lpgrade("serve", file, "--max-size", 0).err()).contains("--max-size must be from 1");
    }

    private static void assertRefused(HttpResponse<String> response, int status, String error) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(JsonMapper.shared().readTree(response.body()).get("error").asString())
                .isEqualTo(error);
    }
}
