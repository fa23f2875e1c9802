package org.lpgrade.app.selfcheck;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;
import org.lpgrade.report.student.SelfChecker;
import org.lpgrade.report.student.StudentPage;

/** An assignment on the server, with what is kept ready for it. */
final class Offering {
    private record Blank(@Nullable Integer variant, Templates templates) {}

    private final Assignment assignment;
    private final SelfChecker checker;
    private final Map<Templates, StudentPage> pages = new ConcurrentHashMap<>();
    private final Map<Blank, byte[]> blanks = new ConcurrentHashMap<>();

    Offering(Assignment assignment) {
        this.assignment = assignment;
        this.checker = new SelfChecker(assignment);
    }

    Assignment assignment() {
        return assignment;
    }

    StudentResult check(String fileName, byte[] content, @Nullable Integer variant) {
        return checker.check(OwnWork.file(fileName, () -> content, variant));
    }

    /** The blank workbook: the only file that the server hands out. */
    byte[] template(@Nullable Integer variant, Templates templates) {
        return blanks.computeIfAbsent(new Blank(variant, templates), key -> {
            int position = variant == null ? 0 : assignment.variants().indexOf(variant);
            return Handout.of(assignment, null, templates).get(position).template();
        });
    }

    StudentPage page(Templates templates) {
        return pages.computeIfAbsent(templates, key -> new StudentPage(assignment, key, assignment.selfCheck()));
    }
}
