package org.lpgrade.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.math.Rational;

/** The cells of grades.csv and grades.xlsx. A cell is a {@link Rational} or a string, and an empty string is blank. */
final class GradesTable {
    private GradesTable() {}

    /** {@code heading} words the codes of the fixed columns. */
    static List<String> headings(Gradebook gradebook, UnaryOperator<String> heading) {
        List<String> headings = new ArrayList<>();
        List.of("id", "name", "group", "variant", "status", "score", "max", "provisional", "note", "report")
                .forEach(code -> headings.add(heading.apply(code)));
        headings.addAll(headings.size() - 2, gradebook.columns());
        return headings;
    }

    /** A score under review stands only in the column {@code provisional}. */
    static List<Object> cells(Gradebook gradebook, GradebookRow row, Function<GradebookRow, String> status) {
        Integer variant = row.result().variant();
        List<Object> cells = new ArrayList<>(List.of(
                row.student().id(),
                row.student().name(),
                row.student().group(),
                variant == null ? "" : Rational.of(variant),
                status.apply(row),
                row.isFinal() ? row.result().score() : "",
                row.result().max(),
                row.isScored() && !row.isFinal() ? row.result().score() : ""));
        for (int column = 0; column < gradebook.columns().size(); column++) {
            cells.add(gradebook
                    .problem(row, column)
                    .filter(problem -> problem.status() != ProblemResult.Status.REVIEW)
                    .<Object>map(ProblemResult::score)
                    .orElse(""));
        }
        cells.add(gradebook.note(row));
        cells.add(row.page().orElse(""));
        return cells;
    }
}
