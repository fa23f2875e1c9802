package org.lpgrade.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.Version;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.overrides.Subject;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * What an output folder remembers between runs and could not work out again: who handed in what, and what the
 * instructor was shown. Paths are relative to the output folder.
 *
 * @param students by id
 * @param problems each problem's {@link Subject#problem}, by id
 * @param overrides what each line of overrides.csv is about, by {@link OverrideLine#key}
 * @param written the run's reports and exports, so that the next run can delete those that it does not replace
 */
public record Ledger(
        String assignment,
        Map<String, Entry> students,
        @Nullable KeptFile roster,
        Map<String, String> problems,
        Map<String, Subject> overrides,
        List<String> written) {

    /**
     * One student.
     *
     * @param name as the download gave it
     * @param formerIds the other ids that runs gave them, or that their files came under
     * @param versions none for a student who is only on the roster
     * @param mark null where an older release left no record of it
     */
    public record Entry(
            String id,
            String name,
            Origin origin,
            List<String> formerIds,
            Versions versions,
            @Nullable Mark mark) {
        public static Entry of(GradebookRow row, List<String> formerIds) {
            Student student = row.student();
            String name =
                    student.handIn() == null ? student.name() : student.handIn().name();
            return new Entry(student.id(), name, student.origin(), formerIds, row.versions(), Mark.of(row));
        }

        Entry marked(@Nullable Mark shown) {
            return new Entry(id, name, origin, formerIds, versions, shown);
        }
    }

    /** What the exports said of a student. The score left for the LMS only if the status is {@code GRADED}. */
    public record Mark(StudentResult.Status status, Rational score, Rational max) {
        public static Mark of(GradebookRow row) {
            return new Mark(row.status(), row.result().score(), row.result().max());
        }

        public boolean isFinal() {
            return status == StudentResult.Status.GRADED;
        }
    }

    public static Ledger empty(String assignment) {
        return new Ledger(assignment, Map.of(), null, Map.of(), Map.of(), List.of());
    }

    /** For {@link Version#run}. */
    public int nextRun() {
        return 1
                + students.values().stream()
                        .flatMap(entry -> entry.versions().all().stream())
                        .mapToInt(Version::run)
                        .max()
                        .orElse(0);
    }

    public Overrides.History history() {
        Map<String, String> work = new HashMap<>();
        students.forEach((id, entry) -> work.put(id, entry.versions().work()));
        Map<String, String> latest = new HashMap<>();
        students.forEach((id, entry) ->
                latest.put(id, Versions.of(entry.versions().all()).work()));
        return new Overrides.History(overrides, work, latest, problems);
    }

    /** Format 1 has neither the exported marks nor the problems, and the results beside it tell most of both. */
    Ledger completedBy(ResultsIndex results) {
        Map<String, Entry> marked = new LinkedHashMap<>();
        students.forEach(
                (id, entry) -> marked.put(id, entry.marked(results.marks().get(id))));
        return new Ledger(assignment, marked, roster, results.points(), overrides, written);
    }
}
