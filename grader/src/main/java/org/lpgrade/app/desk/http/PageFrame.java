package org.lpgrade.app.desk.http;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Decisions;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.folder.Overwritten;
import org.lpgrade.app.desk.folder.Runs;
import org.lpgrade.common.Lists;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.overrides.OverrideLine;

/** The values of templates/desk/layout.ftlh: the steps, the run in progress, the last decision, and lost ones. */
final class PageFrame {
    private PageFrame() {}

    static Map<String, Object> model(Visit visit) {
        Desk desk = visit.desk();
        Map<String, Object> model = new HashMap<>();
        model.put("folder", FileNames.shown(desk.root()));
        model.put("several", visit.shelf().holdsSeveral());
        desk.assignment().get().ifPresent(assignment -> model.put("title", assignment.title()));
        Runs.State state = desk.runs().state();
        model.put("running", state.running() && !state.routine());
        DeskException failure = state.failure();
        if (failure != null) {
            model.put("failure", Map.of("text", failure.text(visit.wording()), "code", failure.code()));
            desk.runs().heldDrop().ifPresent(drop -> model.put("heldDrop", drop));
        }
        desk.decisions().marks().ifPresent(marks -> {
            model.put("openCount", marks.open().size());
            Gradebook book = marks.gradebook(visit.wording());
            desk.decisions().latest().ifPresent(change -> model.put("latest", latest(change, book)));
            Overwritten found = desk.decisions().overwritten();
            model.put(
                    "lost",
                    Lists.concat(
                            Lists.map(found.lost(), line -> overwritten(line, false, marks)),
                            Lists.map(found.returned(), line -> overwritten(line, true, marks))));
            model.put("lostVersion", found.version());
        });
        return model;
    }

    private static Map<String, Object> latest(Decisions.Change change, Gradebook book) {
        Decisions.Decision first = change.decisions().get(0);
        return Map.of(
                "number", change.number(),
                "link", Visit.link(first.which()),
                "student", first.which().row().student().name(),
                "problem", first.which().problem().id(),
                "score", first.score().map(book::number).orElse(""),
                "more", change.decisions().size() - 1);
    }

    private static Map<String, String> overwritten(OverrideLine line, boolean returned, Marks marks) {
        Optional<Case> which = marks.casesOf(line.student()).stream().findFirst();
        String now = marks.linesInPlaceOf(line).stream().map(PageFrame::said).collect(Collectors.joining("; "));
        return Map.of(
                "how", returned ? "returned" : now.isEmpty() ? "deleted" : "changed",
                "student", which.map(found -> found.row().student().label()).orElse(line.student()),
                "problem", line.problem(),
                "was", said(line),
                "now", now);
    }

    private static String said(OverrideLine line) {
        return line.scoreText() + (line.comment().isEmpty() ? "" : " (" + line.comment() + ")");
    }
}
