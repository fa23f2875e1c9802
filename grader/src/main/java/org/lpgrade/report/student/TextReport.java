package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;

/** A result as plain text, for a terminal and for Gradescope. It needs no template engine. */
public final class TextReport {
    private static final int WIDTH = 80;
    /** A student's text must not move the cursor or recolour the terminal. */
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\s]+");

    private final Wording wording;
    private final SelfCheck level;

    /** The level is what the results were filtered to. */
    public TextReport(Wording wording, SelfCheck level) {
        this.wording = wording;
        this.level = level;
    }

    public String student(StudentResult student) {
        List<String> blocks = new ArrayList<>(List.of(troubles(student)));
        if (student.status() != StudentResult.Status.UNREADABLE) {
            student.problems().forEach(problem -> blocks.add(problem(problem)));
            blocks.add(total(student) + advice(student));
        }
        blocks.removeIf(String::isEmpty);
        return String.join("\n", blocks);
    }

    /** Why files could not be read; empty when all were. */
    public String troubles(StudentResult student) {
        StringBuilder text = new StringBuilder();
        for (FileResult file : student.files()) {
            new Messages(wording).trouble(file).ifPresent(trouble -> {
                wrap(wording.text("student.unread", Map.of("file", file.name())), 0, text);
                wrap(trouble, 2, text);
            });
        }
        return text.toString();
    }

    public String problem(ProblemResult problem) {
        return problem(problem, "", "student.review");
    }

    /**
     * One problem, with a statement and a review notice of the caller's choice.
     *
     * @param statement lines to go under the heading
     * @param review the wording's key for a provisional result
     */
    public String problem(ProblemResult problem, String statement, String review) {
        StringBuilder text = new StringBuilder();
        boolean scored = level.showsScores() && problem.status() != ProblemResult.Status.MISSING;
        wrap(
                wording.text("student.problem", Map.of("id", problem.id())) + ": "
                        + wording.text("student.status." + Codes.of(problem.status()))
                        + (scored ? ", " + Scores.outOf(problem.score(), problem.max(), wording) : ""),
                0,
                text);
        text.append(statement);
        if (problem.status() == ProblemResult.Status.REVIEW) {
            wrap(wording.text(review), 2, text);
        }
        for (Remark remark : Remark.of(problem.findings(), wording)) {
            wrap(remark.where().isEmpty() ? remark.title() : remark.where() + ": " + remark.title(), 2, text);
            wrap(remark.text(), 4, text);
        }
        return text.toString();
    }

    /** What to do when no work was found, or what the self-check holds back; else empty. */
    public String advice(StudentResult student) {
        StringBuilder text = new StringBuilder();
        if (isBlank(student)) {
            wrap(wording.text("student.nothing-found"), 0, text);
        } else if (level != SelfCheck.FULL
                && student.problems().stream()
                        .anyMatch(problem -> problem.status() == ProblemResult.Status.INCORRECT)) {
            wrap(wording.text("student.level." + Codes.of(level)), 0, text);
        }
        return text.toString();
    }

    private String total(StudentResult student) {
        if (!level.showsScores() || isBlank(student)) {
            return "";
        }
        String key = student.status() == StudentResult.Status.REVIEW ? "student.total-so-far" : "student.total";
        return wording.text(key, Map.of("score", Scores.outOf(student.score(), student.max(), wording))) + "\n";
    }

    private static boolean isBlank(StudentResult student) {
        return student.problems().stream().allMatch(problem -> problem.status() == ProblemResult.Status.MISSING);
    }

    /** Wrapped to the terminal's width. */
    public static String paragraph(String text, int indent) {
        StringBuilder lines = new StringBuilder();
        wrap(text, indent, lines);
        return lines.toString();
    }

    private static void wrap(String paragraph, int indent, StringBuilder text) {
        StringBuilder line = new StringBuilder();
        for (String word : BLANKS.split(paragraph, -1)) {
            if (!line.isEmpty() && indent + line.length() + 1 + word.length() > WIDTH) {
                text.append(" ".repeat(indent)).append(line).append('\n');
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        text.append(" ".repeat(indent)).append(line).append('\n');
    }
}
