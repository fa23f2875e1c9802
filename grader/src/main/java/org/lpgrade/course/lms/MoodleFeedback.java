package org.lpgrade.course.lms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterIndex;
import org.lpgrade.course.roster.Student;

/** Names the reports as Moodle's import of feedback files wants them. Only the number in a name counts. */
final class MoodleFeedback {
    private final Roster roster;
    private final RosterIndex index;
    /** Whether the download has a folder for each team, under the group's id. */
    private final boolean byGroupId;

    MoodleFeedback(Roster roster, RosterIndex index, List<GradebookRow> wholeClass) {
        this.roster = roster;
        this.index = index;
        this.byGroupId = wholeClass.stream().map(GradebookRow::student).anyMatch(this::isTeams);
    }

    List<Notice> fill(FeedbackZip zip, List<GradebookRow> rows) {
        Set<String> numbers = new HashSet<>();
        List<String> unnumbered = new ArrayList<>();
        for (GradebookRow row : rows) {
            Student student = row.student();
            boolean fromMoodle = student.origin().lms() == Lms.MOODLE;
            boolean onWorksheet =
                    roster.lms() == Lms.MOODLE && !student.members().isEmpty();
            if (row.reports().isEmpty() || !(fromMoodle || onWorksheet)) {
                continue;
            }
            String number = fromMoodle
                    ? student.origin().number()
                    : student.members().get(0).id();
            // Among group ids, a participant's number would be taken for another group's.
            if (number.equals(Origin.DEFAULT_GROUP) || (byGroupId && !fromMoodle)) {
                unnumbered.add(student.label());
            } else {
                numbers.add(number);
                zip.addAll(prefix(student, number), row);
            }
        }
        List<Notice> notices = new ArrayList<>();
        if (byGroupId && !numbers.isEmpty()) {
            notices.add(new Notice("lms.team-feedback", Map.of()));
            notices.addAll(Notice.about("lms.team-feedback-astray", participantsAmong(numbers)));
        }
        notices.addAll(Notice.about("lms.feedback-by-hand", unnumbered));
        return notices;
    }

    private boolean isTeams(Student student) {
        HandIn handIn = student.handIn();
        return handIn != null
                && (index.isTeams(handIn) || handIn.origin().number().equals(Origin.DEFAULT_GROUP));
    }

    /** Moodle 4.1 downloads by group id, but reads the same number back as a participant's. */
    private List<String> participantsAmong(Set<String> groupIds) {
        return roster.members().stream()
                .filter(member -> roster.lms() == Lms.MOODLE && groupIds.contains(member.id()))
                .map(Roster.Member::label)
                .toList();
    }

    /** Moodle splits a name at its underscores, and skips one that starts with a dot or a tilde. */
    private static String prefix(Student student, String number) {
        String name = student.name().replaceAll("[^\\p{L}\\p{N}-]+", " ").strip();
        return (name.isEmpty() ? "Student" : name) + "_" + number + "_assignsubmission_file_";
    }
}
