package org.lpgrade.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.store.OutputFolder;

/** The outcome of a run, as data for the desk and as lines for a terminal. */
public final class RunSummary {
    /** A file's name may hold escape sequences, line breaks and marks that reverse the text. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private final MarkedClass marked;
    private final MarkedClass.Ruled ruled;
    private final Gradebook gradebook;
    private final Overrides.History history;
    private final List<Notice> otherNotices;
    private final List<String> uploads;
    private final Path out;

    /** {@code history} is as the run left it for the next one; {@code otherNotices} are not about the overrides. */
    RunSummary(
            MarkedClass marked,
            MarkedClass.Ruled ruled,
            Overrides.History history,
            List<Notice> otherNotices,
            List<String> uploads,
            Path out) {
        this.marked = marked;
        this.ruled = ruled;
        this.gradebook = ruled.gradebook();
        this.history = history;
        this.otherNotices = List.copyOf(otherNotices);
        this.uploads = uploads;
        this.out = out;
    }

    public Gradebook gradebook() {
        return gradebook;
    }

    public List<Notice> allNotices() {
        return Lists.concat(ruled.notices(), otherNotices);
    }

    /** Paths in the output folder, in the order in which to upload them. */
    public List<String> uploads() {
        return uploads;
    }

    /**
     * The marks as the next run would give them with these lines of overrides.csv. It marks and writes nothing, so
     * another choice of version takes a run.
     */
    public RunSummary under(List<OverrideLine> lines) {
        return new RunSummary(marked, marked.under(lines, history), history, otherNotices, uploads, out);
    }

    /** The lines that name this student and this problem, or {@link Overrides#VERSION}, whether or not they apply. */
    public List<OverrideLine> linesAbout(String studentId, String problemId) {
        GradebookRow row = row(studentId);
        return ruled.overrides().linesAbout(row.student(), row.result(), problemId);
    }

    /** For {@link OverrideLine#seal}: ties a line to this problem, and to the student's work that counts. */
    public String seal(String studentId, String problemId) {
        return ruled.overrides()
                .subject(row(studentId).versions().work(), problemId)
                .seal();
    }

    public List<String> table() {
        return Lists.map(new MarksTable(gradebook).lines(), RunSummary::printable);
    }

    public List<String> notices() {
        return Lists.map(allNotices(), notice -> printable(gradebook.text(notice, Notice.FEW)));
    }

    /** The counts, and what to open next. */
    public List<String> closing() {
        Map<String, Object> values = new HashMap<>();
        for (StudentResult.Status status : StudentResult.Status.values()) {
            values.put(Codes.of(status), gradebook.count(status));
        }
        values.put("page", FileNames.shown(out.resolve(OutputFolder.PAGE)));
        values.put(
                "files",
                String.join(
                        ", ",
                        uploads.stream()
                                .map(file -> FileNames.shown(out.resolve(file)))
                                .toList()));
        List<String> keys = new ArrayList<>();
        keys.add(gradebook.count(StudentResult.Status.MISSING) > 0 ? "counts-with-missing" : "counts");
        keys.add(gradebook.rows().stream().anyMatch(GradebookRow::needsAttention) ? "open-queue" : "open");
        if (!uploads.isEmpty()) {
            keys.add("upload");
        }
        return keys.stream()
                .map(key -> gradebook.wording().text("class.closing." + key, values))
                .toList();
    }

    private GradebookRow row(String studentId) {
        return Lists.first(gradebook.rows(), row -> row.student().id().equals(studentId))
                .orElseThrow();
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
