package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.input.csv.Csv;

/** A desk on a temporary folder for each test. None of its requests may fail by a fault of ours. */
abstract class OpenDesk {
    @TempDir
    Path folder;

    DeskClient desk;
    DeskServer server;
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() {
        server = new DeskServer(Shelf.of(folder, new Shelf.Options(null, faults::add)), 0);
        desk = new DeskClient(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
        assertThat(faults).isEmpty();
    }

    void restart() {
        stop();
        start();
    }

    /** Grades these files by {@link Work#ASSIGNMENT}. */
    Document grade(Map<String, byte[]> files) {
        write("assignment.yaml", Work.ASSIGNMENT);
        return desk.drop(files);
    }

    Document review(String student) {
        return desk.page(Visit.link("review", "student", student));
    }

    Document decide(String student, String score, String comment) {
        return desk.submit(review(student), "#decision", "score", score, "comment", comment);
    }

    /** From the downloaded grades.csv: each student's id, status and final score. */
    List<String> exported() {
        List<List<String>> rows = Csv.read(desk.get("files/grades.csv").body()).rows();
        List<Integer> columns =
                Stream.of("id", "status", "score").map(rows.get(0)::indexOf).toList();
        return rows.stream()
                .skip(1)
                .map(row -> columns.stream()
                        .map(row::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    /** Leaves a whole drop of one file in the queue, as a desk does that then crashes. */
    void leaveWaiting(String drop, String name, byte[] content) {
        AtomicFiles.write(folder.resolve(".lpgrade-desk/waiting/" + drop + "/work/" + name), content);
    }

    void write(String path, String text) {
        AtomicFiles.write(folder.resolve(path), text);
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    static String refusal(Document page) {
        return page.select("#refusal, #failure").text().strip();
    }
}
