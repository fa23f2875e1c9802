package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Homework;
import org.lpgrade.course.intake.Zips;

class GuardTest extends OpenDesk {
    @Test
    void nothingIsShownOrDoneWithoutTheSecret() {
        grade(Map.of("one.xlsx", Work.RIGHT));
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        for (String path : List.of("/", "/desk/class", "/" + "0".repeat(32) + "/desk/files/grades.csv")) {
            assertThat(desk.get(path).statusCode()).as(path).isEqualTo(403);
            assertThat(desk.text(path)).startsWith("This is not the desk's address");
        }
        String old = desk.uri("class").getPath();
        restart();
        assertThat(desk.get(old).statusCode()).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, 200",
        "localhost:PORT, 200",
        "desk.example:PORT, 403",
        "127.0.0.1.example:PORT, 403",
        "127.0.0.1, 403"
    })
    void onlyThisMachinesOwnNamesAreServed(String host, int status) throws IOException {
        URI page = desk.uri("choose");
        try (Socket socket = new Socket(page.getHost(), page.getPort())) {
            String request = "GET " + page.getPath() + " HTTP/1.1\r\nHost: " + host.replace("PORT", "" + page.getPort())
                    + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @CsvSource({"http://127.0.0.1:PORT, true", "http://127.0.0.1:1, false", "https://desk.example, false", "null, false"
    })
    void onlyTheDesksOwnPagesMayPost(String origin, boolean taken) {
        URI pick = desk.uri("pick?set=homework-1");
        int status = desk.send(HttpRequest.newBuilder(pick)
                        .header("Origin", origin.replace("PORT", "" + pick.getPort()))
                        .POST(BodyPublishers.noBody()))
                .statusCode();
        assertThat(status).isEqualTo(taken ? 200 : 403);
        assertThat(Files.exists(folder.resolve("assignment.yaml"))).isEqualTo(taken);
    }

    @Test
    void onlyTheRunsOwnFilesAreSent(@TempDir Path outside) throws IOException {
        grade(Map.of("one.xlsx", Work.RIGHT));
        write("notes.txt", "private");
        for (String path : List.of(
                "files/notes.txt",
                "files/originals/ledger.json",
                "files/reports/%2e%2e/notes.txt",
                "files/..%2fnotes.txt",
                "../other/class")) {
            assertThat(desk.get(path).statusCode()).as(path).isIn(400, 404);
        }
        assertThat(refusal(desk.post("pick", "set", "../templates/base"))).contains("no such page");

        Path secret = Files.writeString(outside.resolve("secret.csv"), "private");
        assertThat(desk.text("files/grades.csv")).contains("one");
        Files.delete(folder.resolve("grades.csv"));
        Files.createSymbolicLink(folder.resolve("grades.csv"), secret);
        assertThat(desk.get("files/grades.csv").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../../a.xlsx", "/a.xlsx", "b/../../a.xlsx", ".. /a.xlsx", ""})
    void anUploadCannotNameAPlaceOutsideItsDrop(String name) throws IOException {
        assertThat(desk.upload("drop", name, "work", Work.RIGHT).statusCode()).isEqualTo(400);
        assertThat(desk.upload("../drop", "a.xlsx", "work", Work.RIGHT).statusCode())
                .isEqualTo(400);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatStudentsWroteStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        Document list = grade(Map.of(
                "class.zip",
                Zips.zip(Map.of(
                        markup + ".xlsx",
                        Homework.xlsx(Homework.SLIP + "\n" + markup),
                        "drawing.png",
                        "<svg xmlns='http://www.w3.org/2000/svg'><script/></svg>".getBytes(StandardCharsets.UTF_8),
                        "page.html",
                        ("<html>" + markup).getBytes(StandardCharsets.UTF_8)))));
        decide(markup, "5", markup);
        for (Document page : List.of(list, review(markup))) {
            assertThat(page.text()).contains(markup);
            assertThat(page.select("img, [onerror]")).isEmpty();
        }
        for (String student : List.of("drawing", "page")) {
            Document page = review(student);
            assertThat(page.select("img, svg, iframe, object, embed")).isEmpty();
            String original = page.expectFirst("#original").attr("href");
            assertThat(desk.get(original)
                            .headers()
                            .firstValue("Content-Disposition")
                            .orElseThrow())
                    .startsWith("attachment");
            assertThat(desk.get(original.replace("original?", "image?number=0&"))
                            .statusCode())
                    .isEqualTo(404);
        }
        assertThat(policy("class")).startsWith("default-src 'none'").contains("script-src 'self';");
        assertThat(policy("files/index.html")).startsWith("sandbox ").doesNotContain("allow-same-origin");
    }

    private String policy(String path) {
        return desk.get(path).headers().firstValue("Content-Security-Policy").orElseThrow();
    }
}
