package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.copying.Copying;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.overrides.Subject;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.report.classpage.DoubtfulCells;
import org.lpgrade.store.KeptResult;

/**
 * Everyone's marks before the overrides, so that any lines of overrides.csv can be applied without marking again.
 *
 * @param formerIds the other ids under which earlier runs listed a student
 */
record MarkedClass(
        Assignment assignment,
        Wording wording,
        List<StudentJob.Done> students,
        Function<Student, List<String>> formerIds) {
    /**
     * The marks after the overrides.
     *
     * @param notices about the lines, and all else that holds a mark back
     * @param judged for the ledger: what each line that applies is about
     */
    record Ruled(Overrides overrides, Gradebook gradebook, List<Notice> notices, Map<String, Subject> judged) {}

    Ruled under(List<OverrideLine> lines, Overrides.History history) {
        return under(
                new Overrides(lines, assignment, Lists.map(students, StudentJob.Done::student), formerIds, history));
    }

    /** The version that was marked stays, whichever the lines choose. */
    Ruled under(Overrides overrides) {
        List<GradebookRow> rows = new ArrayList<>();
        List<Notice> notices = new ArrayList<>(overrides.unmatched());
        Map<String, Subject> judged = new HashMap<>();
        for (StudentJob.Done done : students) {
            Student student = done.student();
            KeptResult kept = done.marked().kept();
            Overrides.Outcome<Versions> choice =
                    overrides.choose(student, Versions.of(done.versions().all()));
            Overrides.Outcome<StudentResult> ruled = overrides.apply(
                    student, kept.computed(student), done.versions().work());
            List<Notice> doubts = Lists.concat(
                    Lists.concat(choice.doubts(), ruled.doubts()),
                    editedCopies(done.versions().files(), kept.files()));
            rows.add(new GradebookRow(student, ruled.result(), done.versions(), kept.reports(), doubts));
            notices.addAll(doubts);
            judged.putAll(choice.judged());
            judged.putAll(ruled.judged());
        }
        return new Ruled(overrides, new Gradebook(assignment, wording, rows), notices, judged);
    }

    List<Copying.Match> possibleCopying() {
        Copying copying = new Copying();
        students.forEach(
                done -> copying.add(done.student(), done.marked().kept().traces()));
        return copying.matches();
    }

    /** By student. */
    Map<String, List<DoubtfulCells>> doubtfulCells() {
        Map<String, List<DoubtfulCells>> cells = new HashMap<>();
        students.forEach(
                done -> cells.put(done.student().id(), done.marked().kept().doubtfulCells()));
        return cells;
    }

    /** The class page links to the copies, and a spreadsheet may save one that was only opened to be read. */
    private static List<Notice> editedCopies(List<KeptFile> copies, List<FileResult> marked) {
        List<KeptFile> edited = Lists.filter(
                copies,
                copy -> Lists.any(
                        marked,
                        read -> read.name().equals(copy.name())
                                && !read.sha256().isEmpty()
                                && !read.sha256().equals(copy.sha256())));
        return Lists.map(edited, copy -> new Notice("copy-edited", Map.of("path", copy.path(), "file", copy.name())));
    }
}
