package org.lpgrade.report.student;

import java.util.Map;
import java.util.Optional;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.marking.StudentResult;
import org.lpgrade.report.Messages;
import org.lpgrade.report.Templates;

/** The reports of one assignment's students. Safe to share between threads. */
public final class StudentReports {
    private final Assignment assignment;
    private final Templates templates;

    public StudentReports(Assignment assignment, Templates templates) {
        this.assignment = assignment;
        this.templates = templates;
    }

    /** One self-contained page. */
    public String html(StudentResult student) {
        Messages messages = new Messages(templates.wording());
        return templates.render(
                "student.ftlh",
                Map.of(
                        "title", assignment.title(),
                        "name", student.name(),
                        "messages",
                                student.problems().stream()
                                        .flatMap(problem -> problem.findings().stream())
                                        .map(messages::finding)
                                        .toList()));
    }

    @SuppressWarnings("DoNotCallSuggester")
    public byte[] pdf(StudentResult student) {
        throw new UnsupportedOperationException("PDF reports are not available yet");
    }

    /** Empty when the file has nothing to mark, or cannot be marked without harm to it. */
    public Optional<MarkedWorkbook> markedWorkbook(StudentResult student, String fileName, byte[] original) {
        return Optional.empty();
    }
}
