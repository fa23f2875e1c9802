package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** A student's page, and the values that its template sees (docs/templates.md). Safe to share between threads. */
public final class StudentPage {
    private final Assignment assignment;
    private final Templates templates;
    private final Wording wording;
    private final SelfCheck level;
    private final SheetTable table;
    private final Function<Problem, String> statements;
    private final Map<String, ProblemView> views = new ConcurrentHashMap<>();

    /** The level is what the results were filtered to. The page says so, and hides nothing itself but the scores. */
    public StudentPage(Assignment assignment, Templates templates, SelfCheck level) {
        this(
                assignment,
                templates,
                level,
                problem -> level == SelfCheck.FULL
                        ? StatementView.withModel(problem, templates)
                        : StatementView.html(problem, templates));
    }

    /** @param statements gives a problem's statement as HTML */
    public StudentPage(
            Assignment assignment, Templates templates, SelfCheck level, Function<Problem, String> statements) {
        this.statements = statements;
        this.assignment = assignment;
        this.templates = templates;
        this.wording = templates.wording();
        this.level = level;
        this.table = new SheetTable(templates);
    }

    /** One self-contained file. */
    public String html(StudentResult student) {
        return templates.render("student.ftlh", model(student));
    }

    byte[] bytes(StudentResult student) {
        return templates.renderBytes("student.ftlh", model(student));
    }

    public Map<String, Object> model(StudentResult student) {
        Map<String, Object> model = new HashMap<>();
        model.put("title", assignment.title());
        model.put("level", Codes.of(level));
        model.put("id", student.id());
        model.put("name", student.name());
        model.put("status", Codes.of(student.status()));
        if (student.variant() != null) {
            model.put("variant", student.variant());
        }
        model.put("files", student.files().stream().map(this::file).toList());
        List<Map<String, Object>> problems = new ArrayList<>();
        // A file that was not read has earned no zeros.
        if (student.status() != StudentResult.Status.UNREADABLE) {
            student.problems().forEach(problem -> problems.add(problem(problem)));
            putScore(model, student.score(), student.max());
        }
        model.put("problems", problems);
        firstToFix(student).ifPresent(first -> model.put("first", first));
        return model;
    }

    private Map<String, String> file(FileResult file) {
        return new Messages(wording)
                .trouble(file)
                .map(trouble -> Map.of("name", file.name(), "trouble", trouble))
                .orElse(Map.of("name", file.name()));
    }

    private Map<String, Object> problem(ProblemResult result) {
        Map<String, Object> model = views.computeIfAbsent(
                        result.id(), id -> view(assignment.problem(id).orElseThrow()))
                .model(result);
        putScore(model, result.score(), result.max());
        return model;
    }

    private ProblemView view(Problem problem) {
        return new ProblemView(problem, templates, table, statements.apply(problem));
    }

    private void putScore(Map<String, Object> model, Rational score, Rational max) {
        if (level.showsScores()) {
            model.put("score", Scores.number(score, wording));
            model.put("max", Scores.number(max, wording));
        }
    }

    /** The first error that is certain; failing that, the first doubt. */
    private Optional<Map<String, Object>> firstToFix(StudentResult student) {
        return first(student, ProblemResult.Status.INCORRECT, Severity.ERROR)
                .or(() -> first(student, ProblemResult.Status.REVIEW, Severity.REVIEW));
    }

    private Optional<Map<String, Object>> first(StudentResult student, ProblemResult.Status status, Severity severity) {
        for (int i = 0; i < student.problems().size(); i++) {
            ProblemResult problem = student.problems().get(i);
            for (Finding finding : problem.findings()) {
                if (problem.status() == status && finding.severity() == severity) {
                    Remark remark = Remark.of(List.of(finding), wording).get(0);
                    return Optional.of(Map.of("problem", problem.id(), "index", i, "remark", remark.model()));
                }
            }
        }
        return Optional.empty();
    }
}
