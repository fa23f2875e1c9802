package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.input.Sheet;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.samples.Book;
import org.lpgrade.sheet.Page;

/** Marks made-up sheets without the round trip through a file. */
public final class Marking {
    private Marking() {}

    public static Problem problem(LinearProgram program) {
        return new Problem("p", program, Task.SOLVE, Settings.DEFAULT, null, null, null, null);
    }

    /** A problem from its YAML keys, one a line. */
    public static Problem problem(String... lines) {
        String yaml = "id: test\nproblems:\n  - id: p\n    " + String.join("\n    ", lines);
        return AssignmentReader.parse("test.yaml", yaml).problems().get(0);
    }

    public static ProblemResult mark(Problem problem, Book book) {
        return mark(List.of(problem), book.sheets()).problems().get(0);
    }

    /** How the sheets were read, for a failing test to show. */
    public static String explain(Problem problem, Book book) {
        return marker(List.of(problem), book.sheets()).explanation();
    }

    public static StudentResult mark(List<Problem> problems, List<Sheet> sheets) {
        return marker(problems, sheets)
                .result(
                        new Submission("1", "Student One", List.of(), null),
                        List.of(new FileResult("work.xlsx", "", null)));
    }

    private static WorkMarker marker(List<Problem> problems, List<Sheet> sheets) {
        List<Page> pages =
                sheets.stream().map(sheet -> new Page("work.xlsx", sheet)).toList();
        return new Grader(problems).marker(pages, List.of());
    }

    /** The errors and doubts, each as "code" or "code Sheet1!D7". */
    public static List<String> faults(ProblemResult result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR || finding.severity() == Severity.REVIEW)
                .map(finding -> Codes.of(finding.code())
                        + (finding.code() == Code.WRONG_CELL
                                ? " " + finding.place().sheet() + "!"
                                        + finding.place().range()
                                : ""))
                .toList();
    }

    public static Finding only(ProblemResult result, Code code) {
        List<Finding> found = result.findings().stream()
                .filter(finding -> finding.code() == code)
                .toList();
        assertThat(found).as("%s among %s", code, faults(result)).hasSize(1);
        return found.get(0);
    }
}
