package org.lpgrade.app.desk.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.app.desk.sheet.Image;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.input.UnreadableException;

/** The third step: one case on the screen, with all that is needed to decide it. */
public final class ReviewScreen {
    /** What was last prepared, and for what. The next request is mostly for the same student, or for their pictures. */
    private record Prepared(Assignment assignment, Grader grader, List<Object> key, StudentWork work) {}

    private @Nullable Prepared prepared;

    public void addTo(Router router) {
        router.get("review", visit -> visit.withMarks(marks -> open(visit, marks)));
        router.get("image", visit -> visit.withMarks(marks -> image(visit, marks)));
        router.get("original", visit -> visit.withMarks(marks -> original(visit, marks)));
        router.post("decide", this::decide);
    }

    private void open(Visit visit, Marks marks) {
        String student = visit.value("student");
        Optional<Case> asked = marks.find(student, visit.value("problem"));
        if (asked.isPresent()) {
            visit.show("review", model(visit, marks, asked.get()));
            return;
        }
        List<Case> cases = student.isEmpty() ? marks.open() : marks.casesOf(student);
        visit.goTo(cases.stream()
                .min(Comparator.comparing((Case each) -> !marks.isOpen(each))
                        .thenComparing(each -> each.problem().status() != ProblemResult.Status.INCORRECT))
                .map(Visit::link)
                .orElse(student.isEmpty() ? "finish" : "class"));
    }

    /** A decision that is refused comes back as it was typed, beside the case as it now stands. */
    private void decide(Visit visit) {
        try {
            visit.goTo(DecisionForms.decide(visit));
        } catch (DeskException refusal) {
            Marks marks = visit.desk().decisions().marks().orElseThrow(() -> refusal);
            Case which =
                    marks.find(visit.value("student"), visit.value("problem")).orElseThrow(() -> refusal);
            visit.showRefused("review", model(visit, marks, which), refusal);
        }
    }

    private Map<String, Object> model(Visit visit, Marks marks, Case which) {
        return new CaseView(visit, marks, which).model(workOf(visit.desk(), marks, which.row()));
    }

    private void image(Visit visit, Marks marks) {
        GradebookRow row = rowOf(visit, marks);
        Image image = workOf(visit.desk(), marks, row)
                .open(fileOf(visit, row))
                .image(visit.number("number", -1))
                .orElseThrow(() -> new DeskException("not-found"));
        try {
            visit.request().result(image.bytes()).contentType(image.type());
        } catch (UnreadableException damagedPage) {
            throw new DeskException("not-found");
        }
    }

    /** Under the name of our copy, whose extension is harmless to open. */
    private static void original(Visit visit, Marks marks) {
        GradebookRow row = rowOf(visit, marks);
        KeptFile kept = row.files().get(fileOf(visit, row));
        Path file = visit.desk().file(kept.path()).orElseThrow(() -> new DeskException("not-found"));
        visit.download(FileNames.of(file), out -> Files.copy(file, out));
    }

    private static GradebookRow rowOf(Visit visit, Marks marks) {
        return marks.casesOf(visit.value("student")).stream()
                .map(Case::row)
                .findFirst()
                .orElseThrow(() -> new DeskException("not-found"));
    }

    /** By its digest, so that a page never gets the pictures of work that arrived after it was shown. */
    private static int fileOf(Visit visit, GradebookRow row) {
        int number = row.files().stream().map(KeptFile::sha256).toList().indexOf(visit.value("digest"));
        if (number < 0) {
            throw new DeskException("not-found");
        }
        return number;
    }

    private synchronized StudentWork workOf(Desk desk, Marks marks, GradebookRow row) {
        Assignment assignment = marks.assignment();
        List<Object> key = Arrays.asList(
                desk, row.student().id(), row.files(), row.student().assignedVariant());
        Prepared last = prepared != null && prepared.assignment().equals(assignment) ? prepared : null;
        if (last == null || !last.key().equals(key)) {
            Grader grader = last == null ? new Grader(assignment) : last.grader();
            last = new Prepared(assignment, grader, key, new StudentWork(desk, grader, row));
            prepared = last;
        }
        return last.work();
    }
}
