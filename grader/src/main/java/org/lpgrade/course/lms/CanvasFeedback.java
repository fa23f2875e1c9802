package org.lpgrade.course.lms;

import java.util.ArrayList;
import java.util.List;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.CanvasNames;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Student;

/** Canvas shows a feedback file under the name of the attachment that it answers, so it has to be of the same type. */
final class CanvasFeedback {
    private CanvasFeedback() {}

    static List<Notice> fill(FeedbackZip zip, List<GradebookRow> rows, Roster roster) {
        List<String> unanswered = new ArrayList<>();
        for (GradebookRow row : rows) {
            Student student = row.student();
            boolean onGradebook =
                    roster.lms() == Lms.CANVAS && !student.members().isEmpty();
            String user = onGradebook
                    ? student.members().get(0).id()
                    : student.origin().number();
            int before = zip.size();
            student.origin().attachments().forEach(attachment -> answer(zip, row, attachment, user));
            if ((student.origin().lms() == Lms.CANVAS
                            || (onGradebook && !row.reports().isEmpty()))
                    && zip.size() == before) {
                unanswered.add(student.label());
            }
        }
        return Notice.about("canvas-no-feedback", unanswered);
    }

    private static void answer(FeedbackZip zip, GradebookRow row, Origin.Attachment attachment, String user) {
        String name = CanvasNames.forFeedback(attachment.entry(), user);
        String type = FileNames.extension(attachment.file());
        if (type.equals("zip") && !row.reports().isEmpty()) {
            zip.addZipped(name, row);
        }
        row.reports().stream()
                .filter(report -> FileNames.extension(report.path()).equals(type))
                .filter(report -> report.source().isEmpty() || report.source().equals(attachment.file()))
                .forEach(report -> zip.add(name, report));
    }
}
