package org.lpgrade.course.lms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lpgrade.common.Codes;
import org.lpgrade.common.FileContent;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Mismatch;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.RosterIndex;
import org.lpgrade.grading.StudentResult;

/** The files that go back to the LMS: its own table filled in, and the reports under the names that it matches. */
public final class Uploads {
    private final Gradebook gradebook;
    private final Roster roster;
    private final RosterIndex index;
    private final Function<String, Optional<Path>> earlierUpload;
    private final Map<String, FileContent> files = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    private Uploads(Gradebook gradebook, Roster roster, Function<String, Optional<Path>> earlierUpload) {
        this.earlierUpload = earlierUpload;
        this.gradebook = gradebook;
        this.roster = roster;
        this.index = new RosterIndex(roster);
    }

    /**
     * The reports are read by their paths, and only as the files are written.
     *
     * @param earlierUpload the last run's file of this name, if it can be trusted
     */
    public static Uploads of(
            Gradebook gradebook,
            Roster roster,
            byte[] rosterContent,
            Function<String, byte[]> reportAt,
            Function<String, Optional<Path>> earlierUpload) {
        Uploads uploads = new Uploads(gradebook, roster, earlierUpload);
        if (roster.lms() != Lms.NONE) {
            uploads.noteUnmatched();
            uploads.addGrades(rosterContent);
        } else if (!roster.members().isEmpty()) {
            uploads.noteMissingTable();
        }
        uploads.addFeedback(reportAt);
        return uploads;
    }

    /** By name, in the order in which to upload them. */
    public Map<String, FileContent> files() {
        return Collections.unmodifiableMap(files);
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    private void noteUnmatched() {
        Map<Mismatch, List<String>> unmatched = new EnumMap<>(Mismatch.class);
        for (GradebookRow row : gradebook.rows()) {
            HandIn handIn = row.student().handIn();
            if (handIn != null && row.student().members().isEmpty()) {
                unmatched
                        .computeIfAbsent(index.mismatch(handIn), reason -> new ArrayList<>())
                        .add(row.student().label());
            }
        }
        unmatched.forEach(
                (reason, students) -> notices.addAll(Notice.about("lms.no-row." + Codes.of(reason), students)));
    }

    /** An LMS takes back only its own table, and the instructor may think that this roster is one. */
    private void noteMissingTable() {
        for (Lms lms : List.of(Lms.MOODLE, Lms.CANVAS)) {
            List<String> students = gradebook.rows().stream()
                    .filter(row -> row.student().origin().lms() == lms)
                    .map(row -> row.student().label())
                    .toList();
            notices.addAll(Notice.about("lms.no-table." + Codes.of(lms), students));
        }
    }

    private void addGrades(byte[] rosterContent) {
        CsvPatch csv = CsvPatch.of(rosterContent, roster);
        notices.addAll(
                roster.lms() == Lms.MOODLE
                        ? new MoodleWorksheet(gradebook, roster, csv).fill()
                        : new CanvasGradebook(gradebook, roster).fill(csv));
        files.put(Codes.of(roster.lms()) + "-grades.csv", out -> out.write(csv.bytes()));
    }

    /** A report shows the score, so one under review waits. One that says why a file is unreadable helps at once. */
    private void addFeedback(Function<String, byte[]> reportAt) {
        List<GradebookRow> ready = gradebook.rows().stream()
                .filter(row -> row.isFinal()
                        || (row.status() == StudentResult.Status.UNREADABLE
                                && row.doubts().isEmpty()))
                .toList();
        FeedbackZip moodle = new FeedbackZip(reportAt);
        notices.addAll(new MoodleFeedback(roster, index, gradebook.rows()).fill(moodle, ready));
        addUnlessEmpty("moodle-feedback.zip", moodle);
        FeedbackZip canvas = new FeedbackZip(reportAt);
        notices.addAll(CanvasFeedback.fill(canvas, ready, roster));
        addUnlessEmpty("canvas-feedback.zip", canvas);
    }

    private void addUnlessEmpty(String name, FeedbackZip zip) {
        if (zip.size() > 0) {
            files.put(name, out -> zip.write(out, earlierUpload.apply(name).orElse(null)));
        }
    }
}
