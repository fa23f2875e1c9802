package org.lpgrade.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpgrade.common.Codes;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.store.OutputFolder;

/** The outcome of a run as lines for a terminal. */
public final class RunSummary {
    /** A file's name may hold escape sequences, line breaks and marks that reverse the text. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private static final int WIDEST_NAME = 40;

    private final Gradebook gradebook;
    private final Wording wording;
    private final List<Notice> notices;
    private final List<String> uploads;
    private final Path out;

    RunSummary(Gradebook gradebook, List<Notice> notices, List<String> uploads, Path out) {
        this.gradebook = gradebook;
        this.wording = gradebook.wording();
        this.notices = List.copyOf(notices);
        this.uploads = uploads;
        this.out = out;
    }

    /** The marks in aligned columns: a provisional score has a question mark, and the instructor's own a star. */
    public List<String> table() {
        List<String> headings = new ArrayList<>(List.of(wording.text("class.column.name")));
        headings.addAll(gradebook.columns());
        headings.addAll(List.of(wording.text("class.column.score"), wording.text("class.column.status")));
        List<List<String>> lines = new ArrayList<>(List.of(headings));
        gradebook.rows().forEach(row -> lines.add(cells(row)));
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .filter(width -> width <= WIDEST_NAME)
                        .max()
                        .orElse(0))
                .toArray();
        return lines.stream().map(line -> printable(aligned(line, widths))).toList();
    }

    public List<String> notices() {
        return notices.stream()
                .map(notice -> printable(gradebook.text(notice, Notice.FEW)))
                .toList();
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
                .map(key -> wording.text("class.closing." + key, values))
                .toList();
    }

    private List<String> cells(GradebookRow row) {
        List<String> cells = new ArrayList<>(List.of(row.student().label()));
        for (int column = 0; column < gradebook.columns().size(); column++) {
            cells.add(gradebook.problem(row, column).map(this::score).orElse(""));
        }
        String total = gradebook.number(row.result().score()) + (row.isFinal() ? "" : "?") + "/"
                + gradebook.number(row.result().max());
        cells.add(row.isScored() ? total : "");
        String note = gradebook.note(row);
        cells.add(gradebook.status(row) + (note.isEmpty() ? "" : ": " + note));
        return cells;
    }

    private String score(ProblemResult problem) {
        if (problem.status() == ProblemResult.Status.MISSING) {
            return "-";
        }
        return gradebook.number(problem.score())
                + (problem.ruling() != null ? "*" : "")
                + (problem.status() == ProblemResult.Status.REVIEW ? "?" : "");
    }

    /** Names to the left, scores to the right, and the status as long as it is. */
    private static String aligned(List<String> cells, int[] widths) {
        List<String> padded = new ArrayList<>(cells);
        for (int column = 0; column < cells.size() - 1; column++) {
            String padding =
                    " ".repeat(Math.max(0, widths[column] - cells.get(column).length()));
            padded.set(column, column == 0 ? cells.get(column) + padding : padding + cells.get(column));
        }
        return String.join("  ", padded);
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
