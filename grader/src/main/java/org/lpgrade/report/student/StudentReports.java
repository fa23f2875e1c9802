package org.lpgrade.report.student;

import java.util.Optional;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.render.pdf.Pdf;

/** The full reports of one assignment's students. Safe to share between threads. */
public final class StudentReports {
    private final StudentPage page;
    private final Wording wording;

    public StudentReports(Assignment assignment, Templates templates) {
        this.page = new StudentPage(assignment, templates, SelfCheck.FULL);
        this.wording = templates.wording();
    }

    /** One self-contained page. */
    public String html(StudentResult student) {
        return page.html(student);
    }

    /** The same in UTF-8. */
    public byte[] htmlBytes(StudentResult student) {
        return page.bytes(student);
    }

    public byte[] pdf(StudentResult student) {
        return Pdf.of(html(student));
    }

    /** Empty when none of the student's work was found in this file. */
    public Optional<MarkedWorkbook> markedWorkbook(StudentResult student, String fileName, byte[] original) {
        return new WorkbookMarker(student, fileName, wording).mark(original);
    }
}
