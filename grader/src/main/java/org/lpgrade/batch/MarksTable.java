package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.render.Wording;

/** The marks in aligned columns, for a terminal: a provisional score has a question mark, and the instructor's own a star. */
record MarksTable(Gradebook gradebook) {
    private static final int WIDEST_NAME = 40;

    List<String> lines() {
        Wording wording = gradebook.wording();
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
        return lines.stream().map(line -> aligned(line, widths)).toList();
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
}
