package org.lpgrade.app.selfcheck;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;
import org.lpgrade.report.student.ResultJson;
import org.lpgrade.report.student.SelfChecker;
import org.lpgrade.report.student.StudentPage;
import org.lpgrade.report.unassigned.UnassignedReport;

/** An assignment on the server, with what is kept ready for it; or the check that needs none. */
final class Offering {
    private record Blank(@Nullable Integer variant, Templates templates) {}

    private final Assignment assignment;
    private final @Nullable SelfChecker checker;
    private final Map<Templates, StudentPage> pages = new ConcurrentHashMap<>();
    private final Map<Blank, byte[]> blanks = new ConcurrentHashMap<>();

    private Offering(Assignment assignment, @Nullable SelfChecker checker) {
        this.assignment = assignment;
        this.checker = checker;
    }

    static Offering of(Assignment assignment) {
        return new Offering(assignment, new SelfChecker(assignment));
    }

    /** It shows every right value, so it must never stand beside an assignment that hides them. */
    static Offering unassigned(Language language) {
        return new Offering(new Assignment("own", "", language, SelfCheck.FULL, List.of()), null);
    }

    boolean isUnassigned() {
        return checker == null;
    }

    Assignment assignment() {
        return assignment;
    }

    Checked check(String fileName, byte[] content, @Nullable Integer variant, Templates templates) {
        Submission work = OwnWork.file(fileName, () -> content, variant);
        if (checker == null) {
            UnassignedReport report = UnassignedReport.of(work, templates.wording());
            return new Checked(report.work().result(), () -> report.model(templates), report::json);
        }
        StudentResult result = checker.check(work);
        return new Checked(
                result,
                () -> page(templates).model(result),
                () -> new ResultJson(new Messages(templates.wording())).selfCheck(result, assignment.selfCheck()));
    }

    /** The blank workbook: the only file that the server hands out. */
    byte[] template(@Nullable Integer variant, Templates templates) {
        return blanks.computeIfAbsent(new Blank(variant, templates), key -> {
            int position = variant == null ? 0 : assignment.variants().indexOf(variant);
            return Handout.of(assignment, null, templates).get(position).template();
        });
    }

    private StudentPage page(Templates templates) {
        return pages.computeIfAbsent(templates, key -> new StudentPage(assignment, key, assignment.selfCheck()));
    }
}
