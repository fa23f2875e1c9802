package org.lpgrade.report.unassigned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.UnassignedWork;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.report.student.StatementView;
import org.lpgrade.report.student.StudentPage;
import org.lpgrade.report.student.TextReport;

/** The usual report of a full self-check, with each problem as it was read, and what such a check cannot see. */
public record UnassignedReport(UnassignedWork work, Wording wording) {
    public static UnassignedReport of(Submission submission, Wording wording) {
        return new UnassignedReport(
                UnassignedWork.check(submission, wording.text("unassigned.title"), wording.language()), wording);
    }

    public String text() {
        TextReport report = new TextReport(wording, SelfCheck.FULL);
        StudentResult result = work.result();
        if (result.status() == StudentResult.Status.UNREADABLE) {
            return report.troubles(result);
        }
        List<String> blocks = new ArrayList<>();
        for (ProblemResult problem : result.problems()) {
            ProblemStatement statement =
                    ProblemStatement.of(problem(problem.id()).program());
            String lines = Stream.concat(Stream.of("F = " + statement.objective()), statement.constraints().stream())
                    .map(line -> TextReport.paragraph(line, 4))
                    .collect(Collectors.joining());
            blocks.add(report.problem(
                    problem, TextReport.paragraph(wording.text("unassigned.read"), 2) + lines, "unassigned.review"));
        }
        blocks.add(TextReport.paragraph(
                wording.text(blocks.isEmpty() ? "unassigned.nothing-found" : "unassigned.caveat"), 0));
        return String.join("\n", blocks);
    }

    public String json() {
        Map<String, LinearProgram> programs =
                work.assignment().problems().stream().collect(Collectors.toMap(Problem::id, Problem::program));
        return new ResultJson(new Messages(wording), programs).student(work.result());
    }

    /** One self-contained file. */
    public String html(Templates templates) {
        return templates.render("student.ftlh", model(templates));
    }

    public Map<String, Object> model(Templates templates) {
        Map<String, Object> model = new StudentPage(
                        work.assignment(),
                        templates,
                        SelfCheck.FULL,
                        problem -> StatementView.model(problem, wording.text("unassigned.read"), templates))
                .model(work.result());
        model.put("unassigned", true);
        return model;
    }

    private Problem problem(String id) {
        return work.assignment().problem(id).orElseThrow();
    }
}
