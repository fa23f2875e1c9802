package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.store.Ledger;

/** What the instructor may not expect about who is in the results. */
final class Observations {
    /** Room for a draft or two beside a workbook for each problem. */
    private static final int SPARE_WORKBOOKS = 2;

    private Observations() {}

    /** {@code arrived} has the ids in this run's own submissions. */
    static List<Notice> of(
            List<GradebookRow> rows, Ledger earlier, Set<String> arrived, Roster roster, Assignment assignment) {
        List<String> kept = new ArrayList<>();
        List<String> replaced = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> strangers = new ArrayList<>();
        List<String> crowded = new ArrayList<>();
        for (GradebookRow row : rows) {
            Ledger.Entry now = Ledger.Entry.of(row);
            Ledger.Entry before = earlier.students().get(now.id());
            String label = row.student().label();
            if (now.files().isEmpty()) {
                continue;
            }
            if (before != null && !before.files().isEmpty()) {
                String scores =
                        label + " " + GradebookRow.shown(before.score()) + " → " + GradebookRow.shown(now.score());
                if (!before.work().equals(now.work())) {
                    replaced.add(scores);
                } else if (!before.score().equals(now.score())) {
                    changed.add(scores);
                }
            }
            if (!arrived.contains(now.id())) {
                kept.add(label);
            }
            if (!roster.members().isEmpty() && row.student().members().isEmpty()) {
                strangers.add(label);
            }
            long workbooks = row.result().files().stream()
                    .filter(file -> file.trouble() == null)
                    .count();
            if (workbooks > assignment.problemsOf(row.result().variant()).size() + SPARE_WORKBOOKS) {
                crowded.add(label);
            }
        }
        List<Notice> notices = new ArrayList<>(Notice.about("not-on-roster", strangers));
        notices.addAll(Notice.about("many-workbooks", crowded));
        notices.addAll(Notice.about("replaced", replaced));
        notices.addAll(Notice.about("changed", changed));
        notices.addAll(Notice.about("kept", kept));
        return notices;
    }
}
