package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Student;
import org.lpgrade.store.KeptResult;
import org.lpgrade.store.Ledger;

/** What the instructor may not expect about who is in the results, and whose mark is not as it was. */
final class Observations {
    /** Room for a draft or two beside a workbook for each problem. */
    private static final int SPARE_WORKBOOKS = 2;

    private Observations() {}

    /** {@code arrived} has the ids in this run's own submissions. */
    static List<Notice> about(List<StudentJob.Done> students, Roster roster, Set<String> arrived) {
        List<Notice> notices =
                new ArrayList<>(Lists.flatMap(students, done -> done.marked().faults()));
        List<StudentJob.Done> handedIn =
                Lists.filter(students, done -> !done.versions().isEmpty());
        notices.addAll(naming("seen-before", handedIn, StudentJob.Done::sentEarlierWork));
        // With an LMS's own table, the upload says who reaches no row, and why.
        if (roster.lms() == Lms.NONE && !roster.members().isEmpty()) {
            notices.addAll(naming(
                    "not-on-roster", handedIn, done -> done.student().members().isEmpty()));
        }
        notices.addAll(naming(
                "many-workbooks", handedIn, done -> isCrowded(done.marked().kept())));
        if (!arrived.isEmpty()) {
            notices.addAll(naming(
                    "kept", handedIn, done -> !arrived.contains(done.student().id())));
        }
        return notices;
    }

    /** Compares the marks as they are exported, so with the overrides, and with none for work under review. */
    static List<Notice> changes(Gradebook gradebook, Ledger earlier, Function<Student, List<String>> formerIds) {
        List<String> replaced = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (GradebookRow row : gradebook.rows()) {
            Student student = row.student();
            for (String id : Lists.concat(List.of(student.id()), formerIds.apply(student))) {
                Ledger.Entry before = earlier.students().get(id);
                Ledger.Mark was = before == null ? null : before.mark();
                if (before == null || was == null) {
                    continue;
                }
                Ledger.Mark now = Ledger.Mark.of(row);
                if (!before.versions().isEmpty()
                        && !before.versions().work().equals(row.versions().work())) {
                    replaced.add(change(student, was, now, gradebook));
                } else if (differ(was, now)
                        && (was.isFinal()
                                || before.versions().isEmpty() == row.files().isEmpty())) {
                    changed.add(change(student, was, now, gradebook));
                }
            }
        }
        return Lists.concat(Notice.about("replaced", replaced), Notice.about("changed", changed));
    }

    private static boolean differ(Ledger.Mark was, Ledger.Mark now) {
        return was.isFinal() != now.isFinal()
                || (was.isFinal()
                        && !(was.score().equals(now.score()) && was.max().equals(now.max())));
    }

    private static String change(Student student, Ledger.Mark was, Ledger.Mark now, Gradebook gradebook) {
        boolean withMax = !was.max().equals(now.max());
        return student.label() + " " + shown(was, withMax, gradebook) + " → " + shown(now, withMax, gradebook);
    }

    private static String shown(Ledger.Mark mark, boolean withMax, Gradebook gradebook) {
        return mark.isFinal()
                ? gradebook.number(mark.score()) + (withMax ? "/" + gradebook.number(mark.max()) : "")
                : gradebook.wording().text("class.status." + Codes.of(mark.status()));
    }

    private static boolean isCrowded(KeptResult result) {
        return Lists.count(result.files(), file -> file.trouble() == null)
                > result.problems().size() + SPARE_WORKBOOKS;
    }

    private static List<Notice> naming(String code, List<StudentJob.Done> students, Predicate<StudentJob.Done> test) {
        return Notice.about(
                code,
                Lists.map(Lists.filter(students, test), done -> done.student().label()));
    }
}
