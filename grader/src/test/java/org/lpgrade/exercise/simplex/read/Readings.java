package org.lpgrade.exercise.simplex.read;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.simplex.roles.SoughtProblem;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.input.Address;
import org.lpgrade.samples.Book;
import org.lpgrade.sheet.Claims;

/** Reads made-up sheets without marking them. */
final class Readings {
    /** The problem that {@link org.lpgrade.grading.Sheets} solves. */
    static final String EXAMPLE = "maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]";

    private Readings() {}

    /** For each problem, given as its YAML keys, its attempts with the surest first. */
    static List<List<Attempt>> of(Book book, String... problems) {
        List<SoughtProblem> sought = Stream.of(problems)
                .map(keys -> AssignmentReader.parse("test.yaml", "id: test\nproblems: [{id: p, " + keys + "}]"))
                .map(assignment ->
                        new SoughtProblem(assignment.problems().get(0).program()))
                .toList();
        WorkbookReading reading = WorkbookReader.read(sought, new StudentSheets(book.pages(), List.of(), new Claims()));
        return Lists.map(sought, reading::attemptsAt);
    }

    /** Each tableau's constraint rows, such as {@code B2:F3}. */
    static List<String> bodies(Attempt attempt) {
        return Lists.map(attempt.tableaux(), tableau -> tableau.body().range().toString());
    }

    /** For each tableau, the roles of its columns and rows, such as {@code B=x1 C=x2 D=b / 2=x3 3=x4 4=ESTIMATES}. */
    static List<String> roles(Attempt attempt) {
        IntFunction<String> name = variable ->
                variable == Frame.RHS ? "b" : attempt.truth().variable(variable).name();
        return Lists.map(attempt.tableaux(), tableau -> {
            Body body = tableau.body();
            Frame frame = body.frame();
            List<String> columns = Lists.tabulate(
                    frame.size(),
                    slot -> Address.columnName(frame.column(slot)) + "=" + name.apply(frame.variable(slot)));
            List<String> rows = Lists.concat(
                    Lists.tabulate(
                            body.height(),
                            row -> (body.lines().get(row).row() + 1) + "="
                                    + name.apply(body.basis().get(row))),
                    Lists.map(tableau.estimates(), row -> (row.line().row() + 1) + "=" + row.kind()));
            return String.join(" ", columns) + " / " + String.join(" ", rows);
        });
    }
}
