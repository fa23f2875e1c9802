package org.lpgrade.app.desk.review;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.sheet.OpenedFile;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.UnreadableException;

/**
 * One student's files, marked afresh and opened. A run keeps only scores and a few findings, and one student takes
 * milliseconds to mark.
 */
final class StudentWork {
    private final Desk desk;
    private final List<KeptFile> files;
    private final StudentResult result;
    private final Map<Integer, OpenedFile> opened = new ConcurrentHashMap<>();

    StudentWork(Desk desk, Grader grader, GradebookRow row) {
        this.desk = desk;
        this.files = row.files();
        Student student = row.student();
        this.result = grader.grade(new Submission(
                student.id(),
                student.name(),
                files.stream()
                        .map(file -> new SubmittedFile(file.name(), () -> desk.content(file)))
                        .toList(),
                student.assignedVariant()));
    }

    List<KeptFile> files() {
        return files;
    }

    /** With all its findings and the cells that were read. */
    ProblemResult problem(Case which) {
        return result.problems().stream()
                .filter(problem -> problem.id().equals(which.problem().id()))
                .findFirst()
                .orElse(which.problem());
    }

    OpenedFile open(int file) {
        return opened.computeIfAbsent(file, number -> {
            try {
                return new OpenedFile(desk.content(files.get(number)));
            } catch (UnreadableException toldWithTheCase) {
                return new OpenedFile(new byte[0]);
            }
        });
    }
}
