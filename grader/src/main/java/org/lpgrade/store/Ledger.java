package org.lpgrade.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.roster.Student;
import org.lpgrade.math.Rational;

/**
 * What an output folder remembers between runs. It holds no results, only where the copies of everyone's files are:
 * each run marks the whole class from those, so all reports always agree with one assignment and one overrides.csv.
 * Paths are relative to the output folder.
 *
 * @param students by id
 * @param overrides for each line of overrides.csv, the {@link Entry#work} that it is about
 * @param written every file of the run, so that the next one can delete those that it does not replace
 */
public record Ledger(
        String assignment,
        Map<String, Entry> students,
        @Nullable KeptFile roster,
        Map<String, String> overrides,
        List<String> written) {

    /**
     * One student.
     *
     * @param name as the download gave it
     * @param files none for a student who is only on the roster
     * @param score as computed, before any override
     */
    public record Entry(String id, String name, Origin origin, List<KeptFile> files, Rational score) {
        public static Entry of(GradebookRow row) {
            Student student = row.student();
            String name =
                    student.handIn() == null ? student.name() : student.handIn().name();
            return new Entry(student.id(), name, student.origin(), row.files(), row.computedScore());
        }

        public String work() {
            return KeptFile.work(files);
        }
    }

    public static Ledger empty(String assignment) {
        return new Ledger(assignment, Map.of(), null, Map.of(), List.of());
    }

    public Overrides.History history() {
        Map<String, String> shown = new HashMap<>();
        students.forEach((id, entry) -> shown.put(id, entry.work()));
        return new Overrides.History(overrides, shown);
    }
}
