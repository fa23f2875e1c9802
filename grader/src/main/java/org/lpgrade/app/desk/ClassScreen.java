package org.lpgrade.app.desk;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Decisions;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.folder.Runs;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.common.Codes;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.Version;
import org.lpgrade.grading.StudentResult;
import tools.jackson.databind.json.JsonMapper;

/** The second step: files are dropped, the run is watched, and the class's marks are listed. */
final class ClassScreen {
    private ClassScreen() {}

    static void addTo(Router router) {
        router.get("class", ClassScreen::show);
        router.post("upload", ClassScreen::upload);
        router.post("grade", ClassScreen::grade);
        router.get("progress", ClassScreen::progress);
        router.post("cancel", visit -> {
            visit.desk().runs().cancel();
            visit.goTo("class");
        });
        router.post("discard", visit -> {
            visit.desk().runs().discard(visit.value("drop"));
            visit.goTo("class");
        });
        router.post("retry", visit -> {
            visit.desk().runs().start();
            visit.goTo("class");
        });
    }

    /** The notices of a run; one about a line that belongs to no case comes with what deletes that line. */
    static List<Map<String, String>> notices(Marks marks, Gradebook book) {
        return marks.notices().stream()
                .map(notice -> Map.of(
                        "text",
                        book.text(notice, Notice.FEW),
                        "line",
                        marks.strayLine(notice)
                                .map(line -> Decisions.version(List.of(line)))
                                .orElse("")))
                .toList();
    }

    static Map<String, Long> counts(Gradebook book) {
        return Stream.of(StudentResult.Status.values()).collect(Collectors.toMap(Codes::of, book::count));
    }

    private static void show(Visit visit) {
        if (visit.desk().assignment().get().isEmpty()) {
            visit.goTo("assignment");
            return;
        }
        visit.desk().runs().catchUp();
        Map<String, Object> model = new HashMap<>();
        // Asked before the marks, or a run that ends in between would leave the page with neither.
        Runs.State state = visit.desk().runs().state();
        model.put("running", state.running() && !state.routine());
        visit.desk().decisions().marks().ifPresent(marks -> {
            Gradebook book = marks.gradebook(visit.wording());
            model.put("columns", book.columns());
            model.put(
                    "students",
                    book.rows().stream().map(row -> student(row, book, marks)).toList());
            model.put("counts", counts(book));
            model.put("added", Notice.listed(lastAdded(book.rows()), Notice.FEW));
            model.put("notices", notices(marks, book));
            model.put(
                    "hasRoster",
                    book.rows().stream()
                            .anyMatch(row -> !row.student().members().isEmpty()));
        });
        visit.show("class", model);
    }

    /** Whose work came with the latest drop, unless that was the only one. */
    private static List<String> lastAdded(List<GradebookRow> rows) {
        TreeMap<Integer, List<String>> byRun = new TreeMap<>();
        for (GradebookRow row : rows) {
            for (Version version : row.versions().all()) {
                byRun.computeIfAbsent(version.run(), run -> new ArrayList<>())
                        .add(row.student().label());
            }
        }
        return byRun.size() > 1 ? byRun.lastEntry().getValue() : List.of();
    }

    private static Map<String, Object> student(GradebookRow row, Gradebook book, Marks marks) {
        List<Map<String, Object>> scores = IntStream.range(0, book.columns().size())
                .mapToObj(column -> book.problem(row, column)
                        .map(problem -> score(new Case(row, problem), book, marks))
                        .orElse(Map.of()))
                .toList();
        return Map.of(
                "id",
                row.student().id(),
                "name",
                row.student().label(),
                "group",
                row.student().group(),
                "link",
                Visit.link("review", "student", row.student().id()),
                "scores",
                scores,
                "total",
                row.isScored() ? book.number(row.result().score()) + (row.isFinal() ? "" : "?") : "",
                "max",
                book.number(row.result().max()),
                "status",
                Codes.of(row.status()),
                "late",
                row.student().origin().late());
    }

    private static Map<String, Object> score(Case which, Gradebook book, Marks marks) {
        return Map.of(
                "text", book.number(which.problem().score()),
                "link", Visit.link(which),
                "open", marks.isOpen(which),
                "decided", which.problem().ruling() != null);
    }

    /** The body is the file itself, so that a class's zip is never held in memory. */
    private static void upload(Visit visit) {
        Context request = visit.request();
        visit.desk()
                .inbox()
                .receive(
                        String.valueOf(request.queryParam("drop")),
                        Objects.requireNonNullElse(request.queryParam("name"), ""),
                        "roster".equals(request.queryParam("as")),
                        bodyOf(request));
    }

    private static InputStream bodyOf(Context request) {
        try {
            return request.req().getInputStream();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the upload", e);
        }
    }

    private static void grade(Visit visit) {
        visit.desk()
                .inbox()
                .complete(visit.value("drop"), visit.number("files", 0), visit.value("owner"), visit.assignment());
        visit.desk().runs().start();
    }

    private static void progress(Visit visit) {
        Runs.State state = visit.desk().runs().state();
        visit.request()
                .contentType("application/json")
                .result(JsonMapper.shared()
                        .writeValueAsString(
                                Map.of("running", state.running(), "done", state.done(), "total", state.total())));
    }
}
