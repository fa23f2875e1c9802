package org.lpgrade.report.classpage;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.copying.Copying;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.gradebook.GradesCsv;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Version;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.StudentResult;

/** The values of class.ftlh. An absent text or link is an empty string. */
public final class ClassPage {
    private static final int MATCHES = 100;
    private static final int SIDE_BY_SIDE = 6;
    /** A longer queue is mostly one mistake in the assignment, and its cells would make the page slow to open. */
    private static final int CASES_WITH_CELLS = 200;

    private final Gradebook gradebook;
    private final Map<String, List<DoubtfulCells>> doubtfulCells;

    /** {@code doubtfulCells} is by student. */
    public ClassPage(Gradebook gradebook, Map<String, List<DoubtfulCells>> doubtfulCells) {
        this.gradebook = gradebook;
        this.doubtfulCells = doubtfulCells;
    }

    public Map<String, Object> model(
            List<Notice> notices, List<String> uploads, List<Copying.Match> matches, List<OverrideLine> overrides) {
        List<GradebookRow> queue = gradebook.rows().stream()
                .filter(GradebookRow::needsAttention)
                .sorted(Comparator.comparing(ClassPage::urgency))
                .toList();
        Statistics statistics = new Statistics(gradebook);
        Map<String, Object> model = new HashMap<>();
        model.put("title", gradebook.assignment().title());
        model.put(
                "counts",
                Stream.of(StudentResult.Status.values())
                        .map(status -> Map.of("status", Codes.of(status), "count", gradebook.count(status)))
                        .toList());
        model.put("queue", Lists.tabulate(queue.size(), i -> queued(queue.get(i), i < CASES_WITH_CELLS)));
        model.put("overrides", Base64.getEncoder().encodeToString(overridesToFill(overrides, queue)));
        model.put("notices", Lists.map(notices, this::notice));
        List<GradebookRow> resubmitted =
                Lists.filter(gradebook.rows(), row -> row.versions().all().size() > 1);
        model.put("resubmitted", Lists.map(resubmitted, this::versions));
        model.put("versionLine", resubmitted.isEmpty() ? "" : versionLine(resubmitted.get(0)));
        model.put("uploads", uploads);
        model.put("spread", statistics.spread());
        model.put("problems", statistics.problems());
        model.put("mistakes", statistics.mistakes());
        model.put("matches", matches.stream().limit(MATCHES).map(this::match).toList());
        model.put("matchCount", matches.size());
        model.put("columns", gradebook.columns());
        model.put("hasGroups", gradebook.hasGroups());
        model.put("hasVariants", !gradebook.assignment().variants().isEmpty());
        model.put(
                "students",
                gradebook.rows().stream()
                        .sorted(Comparator.comparing(ClassPage::urgency))
                        .map(this::marks)
                        .toList());
        return model;
    }

    /** To the problem's place in the student's report. */
    static String link(GradebookRow row, ProblemResult problem) {
        return row.page()
                .map(page -> page + "#problem-" + (row.result().problems().indexOf(problem) + 1))
                .orElse("");
    }

    /** After one late file, those who were kept are the whole class, and their names would bury the other notices. */
    private String notice(Notice notice) {
        return notice.code().equals("kept") ? gradebook.text(notice, Notice.FEW) : gradebook.text(notice);
    }

    private static int urgency(GradebookRow row) {
        return row.status() == StudentResult.Status.REVIEW ? 0 : row.needsAttention() ? 1 : 2;
    }

    private Map<String, Object> student(GradebookRow row) {
        Map<String, Object> model = new HashMap<>();
        model.put("id", row.student().id());
        model.put("name", row.student().name());
        model.put("link", row.page().orElse(""));
        model.put("status", Codes.of(row.status()));
        model.put("late", row.student().origin().late());
        model.put("score", row.isScored() ? gradebook.number(row.result().score()) : "");
        model.put("max", gradebook.number(row.result().max()));
        return model;
    }

    private Map<String, Object> queued(GradebookRow row, boolean withCells) {
        List<Map<String, Object>> reasons = new ArrayList<>();
        gradebook.messages().student(row.result()).ifPresent(why -> reasons.add(reason("", "", why)));
        Map<Finding, List<ProblemResult>> doubts = new LinkedHashMap<>();
        for (ProblemResult problem : row.result().problems()) {
            problem.findings().stream()
                    .filter(finding -> finding.severity() == Severity.REVIEW && problem.ruling() == null)
                    .forEach(finding -> doubts.computeIfAbsent(finding, absent -> new ArrayList<>())
                            .add(problem));
        }
        List<DoubtfulCells> cells =
                withCells ? doubtfulCells.getOrDefault(row.student().id(), List.of()) : List.of();
        doubts.forEach((finding, problems) -> {
            Map<String, Object> reason = reason(
                    String.join(", ", Lists.map(problems, ProblemResult::id)),
                    link(row, problems.get(0)),
                    gradebook.messages().finding(finding));
            reason.put(
                    "where",
                    gradebook
                            .messages()
                            .where(
                                    finding,
                                    finding.place() == null
                                            ? ""
                                            : finding.place().range().toString())
                            .orElse(""));
            reason.put("explanation", gradebook.messages().explanation(finding));
            Lists.first(cells, each -> each.place().equals(finding.place()))
                    .ifPresent(each -> reason.put("cells", each.model()));
            reasons.add(reason);
        });
        row.doubts().forEach(doubt -> reasons.add(reason("", "", gradebook.text(doubt))));
        if (row.hasNoWork()) {
            reasons.add(reason("", "", gradebook.wording().text("class.no-work")));
        }
        Map<String, Object> model = student(row);
        model.put("reasons", reasons);
        model.put("files", files(row.files()));
        return model;
    }

    private Map<String, Object> versions(GradebookRow row) {
        List<Version> all = row.versions().all();
        Map<String, Object> model = student(row);
        model.put(
                "versions",
                Lists.tabulate(
                        all.size(),
                        i -> Map.of(
                                "files",
                                files(all.get(i).files()),
                                "counts",
                                i + 1 == row.versions().counted())));
        return model;
    }

    /** An example of choosing a version, with the separator of the overrides.csv that the page offers. */
    private String versionLine(GradebookRow row) {
        return GradesCsv.line(gradebook, List.of(row.student().id(), "version", "1", ""));
    }

    private static List<Map<String, String>> files(List<KeptFile> files) {
        return Lists.map(files, file -> Map.of("name", file.name(), "link", file.path()));
    }

    private static Map<String, Object> reason(String problems, String link, String text) {
        return new HashMap<>(Map.of("problems", problems, "link", link, "text", text));
    }

    private Map<String, Object> marks(GradebookRow row) {
        Map<String, Object> model = student(row);
        if (row.versions().all().size() > 1) {
            model.put("version", row.versions().counted());
        }
        model.put("group", row.student().group());
        model.put(
                "variant",
                row.result().variant() == null ? "" : row.result().variant().toString());
        model.put(
                "problems",
                IntStream.range(0, gradebook.columns().size())
                        .mapToObj(column -> gradebook
                                .problem(row, column)
                                .map(problem -> Map.<String, Object>of(
                                        "status", Codes.of(problem.status()),
                                        "score", gradebook.number(problem.score()),
                                        "overridden", problem.ruling() != null,
                                        "link", link(row, problem)))
                                .orElse(Map.of()))
                        .toList());
        model.put(
                "copies",
                row.reports().stream()
                        .filter(report -> report.kind() != ReportKind.HTML)
                        .map(GradebookRow.Report::path)
                        .toList());
        return model;
    }

    private Map<String, Object> match(Copying.Match match) {
        int shown = Math.min(match.students().size(), SIDE_BY_SIDE);
        return Map.of(
                "students",
                        match.students().stream()
                                .limit(shown)
                                .map(gradebook.rows()::get)
                                .map(this::student)
                                .toList(),
                "others",
                        match.students().stream()
                                .skip(shown)
                                .map(position ->
                                        gradebook.rows().get(position).student().name())
                                .toList(),
                "key", match.isKey(),
                "identical",
                        match.evidence().stream()
                                .anyMatch(evidence -> evidence.clue().isFile()),
                "evidence",
                        match.evidence().stream()
                                .map(evidence -> Map.of(
                                        "problem", evidence.clue().problem(),
                                        "expected", evidence.clue().expected(),
                                        "found", evidence.clue().found(),
                                        "holders", evidence.holders(),
                                        "places", evidence.places().subList(0, shown)))
                                .toList());
    }

    /** overrides.csv as it is, and a line to fill in for each problem of the queue. */
    private byte[] overridesToFill(List<OverrideLine> present, List<GradebookRow> queue) {
        List<List<?>> lines = new ArrayList<>();
        boolean sealed = Lists.any(present, line -> !line.seal().isEmpty());
        List<String> headings = List.of("student", "problem", "score", "comment", "work");
        lines.add(headings.subList(0, sealed ? 5 : 4));
        for (OverrideLine line : present) {
            Object score = line.score().<Object>map(number -> number).orElse(line.scoreText());
            lines.add(List.of(line.student(), line.problem(), score, line.comment(), line.seal())
                    .subList(0, sealed ? 5 : 4));
        }
        for (GradebookRow row : queue) {
            List<ProblemResult> open = row.result().problems().stream()
                    .filter(problem -> problem.ruling() == null)
                    .filter(problem -> problem.status() == ProblemResult.Status.REVIEW
                            || row.status() != StudentResult.Status.REVIEW)
                    .toList();
            open.forEach(problem -> lines.add(List.of(row.student().id(), problem.id(), "", "")));
        }
        return GradesCsv.encode(gradebook, lines.stream());
    }
}
