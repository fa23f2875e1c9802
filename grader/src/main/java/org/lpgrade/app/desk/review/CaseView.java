package org.lpgrade.app.desk.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.http.OptimumView;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.PlaceText;
import org.lpgrade.render.Wording;

/** The values of templates/desk/review.ftlh for one case. */
final class CaseView {
    private static final int COMMENTS_OFFERED = 50;
    private static final int NAMES_LISTED = 30;

    private final Visit visit;
    private final Marks marks;
    private final Case which;
    private final Gradebook book;

    CaseView(Visit visit, Marks marks, Case which) {
        this.visit = visit;
        this.marks = marks;
        this.which = which;
        this.book = marks.gradebook(visit.wording());
    }

    Map<String, Object> model(StudentWork work) {
        ProblemResult first = work.problem(which);
        ProblemResult other = first.work().otherReading();
        ProblemResult reading = other != null && visit.value("reading").equals("other") ? other : first;
        String link = Visit.link(which);
        WorkView view =
                new WorkView(visit, which, work, reading, link + (reading.equals(first) ? "" : "&reading=other"));
        Optional<Place> place = view.place(WorkView.centreOf(first));
        Problem problem = marks.assignment().problem(which.problem().id()).orElseThrow();

        Map<String, Object> model = new HashMap<>();
        model.put("student", student());
        model.put("problem", OptimumView.model(problem, visit.templates()));
        model.put("problemId", problem.id());
        model.put("link", link);
        model.put("work", view.model(place));
        model.put("right", RightTableaux.model(problem, reading, place));
        model.put("findings", findings(reading, view));
        model.put(
                "conventions",
                reading.work().conventions().stream()
                        .map(book.messages()::convention)
                        .toList());
        model.put("reasons", reasons());
        model.put(
                "unread",
                which.row().result().files().stream()
                        .flatMap(file ->
                                book
                                        .messages()
                                        .trouble(file)
                                        .map(why -> Map.of("file", file.name(), "text", why))
                                        .stream())
                        .toList());
        model.put("decision", decision());
        if (other != null) {
            model.put("other", Map.of("score", book.number(other.score()), "shown", !reading.equals(first)));
        }
        model.put(
                "position",
                1
                        + IntStream.range(0, marks.open().size())
                                .filter(k -> marks.open().get(k).isSameAs(which))
                                .findFirst()
                                .orElse(-1));
        marks.beside(which, 1).ifPresent(next -> model.put("next", Visit.link(next)));
        marks.beside(which, -1).ifPresent(previous -> model.put("previous", Visit.link(previous)));
        return model;
    }

    private Map<String, Object> student() {
        GradebookRow row = which.row();
        Assignment assignment = marks.assignment();
        Integer variant =
                assignment.problem(which.problem().id()).map(Problem::variant).orElse(null);
        boolean elsewhere = !row.result().problems().contains(which.problem());
        List<Case> cases = elsewhere
                ? assignment.problemsOf(variant).stream()
                        .flatMap(each -> marks.find(which.studentId(), each.id()).stream())
                        .toList()
                : marks.casesOf(which.studentId());
        List<Integer> variants = row.result().variant() == null ? assignment.variants() : List.of();
        return Map.of(
                "id", which.studentId(),
                "name", row.student().label(),
                "group", row.student().group(),
                "late", row.student().origin().late(),
                "counted", row.versions().counted(),
                "versions",
                        row.versions().all().stream()
                                .map(version -> version.files().stream()
                                        .map(KeptFile::name)
                                        .collect(Collectors.joining(", ")))
                                .toList(),
                "report", row.page().orElse(""),
                "cases",
                        cases.stream()
                                .map(each -> Map.of(
                                        "id", each.problem().id(),
                                        "link", Visit.link(each),
                                        "score",
                                                each.wasRead() || each.problem().ruling() != null
                                                        ? book.number(
                                                                each.problem().score())
                                                        : "",
                                        "open", marks.isOpen(each),
                                        "decided", each.problem().ruling() != null,
                                        "current", each.isSameAs(which)))
                                .toList(),
                "variants",
                        variants.stream()
                                .map(number -> Map.of(
                                        "number", number,
                                        "current", number.equals(variant),
                                        "link",
                                                Visit.link(
                                                        "review",
                                                        "student",
                                                        which.studentId(),
                                                        "problem",
                                                        firstOf(assignment, number))))
                                .toList());
    }

    private static String firstOf(Assignment assignment, int variant) {
        return assignment.problemsOf(variant).stream()
                .filter(problem -> problem.variant() != null)
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Of a mistake, only what is wrong. Of a doubt, all but the advice to the student. */
    private String textOf(Finding finding) {
        String rule = "finding." + Codes.of(finding.code()) + ".rule";
        String advice = book.wording().has(rule) ? book.wording().text(rule) : "";
        return book.messages().sentences(finding).stream()
                .limit(finding.severity() == Severity.REVIEW ? Long.MAX_VALUE : 1)
                .filter(sentence -> !sentence.equals(advice))
                .collect(Collectors.joining(" "));
    }

    /** Why the case is here, apart from its findings. */
    private List<String> reasons() {
        Wording wording = book.wording();
        List<String> reasons = new ArrayList<>();
        if (which.isOutdated()) {
            reasons.add(wording.text("desk.review.outdated"));
        } else {
            marks.faultsOf(which).forEach(fault -> reasons.add(book.text(fault)));
        }
        marks.otherFaultsOf(which.row()).forEach(fault -> reasons.add(book.text(fault)));

        if (which.row().files().isEmpty()) {
            reasons.add(wording.text("student.no-file"));
        } else if (which.wasRead()
                && which.problem().findings().isEmpty()
                && which.computed().isZero()) {
            reasons.add(wording.text(which.isBlank() ? "class.no-work" : "desk.review.no-work"));
        }
        return reasons;
    }

    /** The doubts, then the mistakes. Carried cells and notes cost nothing, and are only coloured on the sheet. */
    private List<Map<String, Object>> findings(ProblemResult reading, WorkView view) {
        return Stream.of(Severity.REVIEW, Severity.ERROR)
                .flatMap(severity -> reading.findings().stream().filter(finding -> finding.severity() == severity))
                .map(finding -> {
                    Place place = finding.place();
                    return Map.<String, Object>of(
                            "severity", Codes.of(finding.severity()),
                            "title", book.messages().title(finding),
                            "text", textOf(finding),
                            "cells", place == null ? "" : PlaceText.brief(place, book.wording()),
                            "link", place == null ? "" : view.linkTo(place));
                })
                .toList();
    }

    private Map<String, Object> decision() {
        Ruling ruling = which.problem().ruling();
        String computed = which.wasRead() ? book.number(which.computed()) : "";
        String given = ruling == null ? "" : book.number(which.problem().score());
        String usual = ruling == null || which.isOutdated() ? computed : given;
        String comment = ruling == null || which.isOutdated() ? "" : ruling.comment();
        List<Case> alike = marks.alike(which);
        List<Case> rest = marks.rest(which);
        Map<String, Object> model = new HashMap<>();
        model.put("computed", computed);
        model.put("given", given);
        model.put("givenComment", ruling == null ? "" : ruling.comment());
        model.put("max", book.number(which.problem().max()));
        model.put("score", visit.value("score").isEmpty() ? usual : visit.value("score"));
        model.put("comment", visit.value("comment").isEmpty() ? comment : visit.value("comment"));
        model.put("comments", marks.comments().stream().limit(COMMENTS_OFFERED).toList());
        model.put("open", marks.isOpen(which));
        model.put("hasLines", !marks.linesOf(which).isEmpty());
        model.put("seen", marks.version(List.of(which)));
        model.put("alikeCount", alike.size());
        model.put("alikeSeen", marks.version(alike));
        model.put(
                "alike",
                alike.stream()
                        .limit(NAMES_LISTED)
                        .map(each -> Map.of(
                                "name", each.row().student().name(),
                                "link", Visit.link(each),
                                "score", each.wasRead() ? book.number(each.computed()) : ""))
                        .toList());
        model.put("rest", rest.stream().map(each -> each.problem().id()).toList());
        model.put("restSeen", marks.version(rest));
        return model;
    }
}
