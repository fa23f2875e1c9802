package org.lpgrade.samples;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.common.Codes;
import org.lpgrade.input.Address;
import org.lpgrade.input.Content;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** Writes a made-up student's tableaux into a workbook, by their habits. */
public final class Handwriting {
    private static final Rational NUMERIC_M = Rational.of(1000);
    private static final int MARGIN = Solving.MARGIN;

    private final Set<Habit> habits;
    private final Typing typing;
    private final long seed;

    /** Where each cell of the latest work went, by tableau, row and column. */
    private final Map<List<Integer>, String> addresses = new HashMap<>();

    private Book book;
    private String sheet;
    private int row;
    private int left;
    private int width;

    /** @param seed fixes the position on the sheet, the shuffles and the clutter */
    public Handwriting(Set<Habit> habits, Typing typing, long seed) {
        this.habits = habits;
        this.typing = typing;
        this.seed = seed;
    }

    /** Such as {@code Sheet1!D7}; null for a cell that this layout leaves out. */
    public String addressOf(int tableau, int tableauRow, int column) {
        return addresses.get(List.of(tableau, tableauRow, column));
    }

    /** Writes the work under whatever the sheet already holds. */
    public Book write(Book into, String sheetName, LinearProgram program, List<Stage> stages) {
        Random random = new Random(seed);
        book = into;
        sheet = sheetName;
        left = Math.floorMod(random.nextInt(), 4);
        row = book.height(sheet) + 1 + random.nextInt(3);
        if (has(Habit.CLUTTER)) {
            writeData(program);
        }
        int top = row;
        for (int number = 0; number < stages.size(); number++) {
            if (number > 0 && has(Habit.SHEET_EACH)) {
                sheet = sheetName + "." + number;
                row = 1;
            } else if (number > 0 && has(Habit.SIDE_BY_SIDE)) {
                left += width + 1;
                row = top;
            }
            writeTableau(stages, number);
            row += has(Habit.TOUCHING) ? 0 : 1;
            if (has(Habit.CLUTTER) && !has(Habit.SIDE_BY_SIDE)) {
                put(row - 2, left + width + 2, text("check"));
                put(row - 2, left + width + 3, number(Rational.of(random.nextInt(40), 3)));
            }
        }
        if (!has(Habit.NO_ANSWER)) {
            writeAnswer(program, stages.get(stages.size() - 1).tableau());
        }
        return book;
    }

    /** One tableau of the work alone, from cell A1. */
    Book tableau(List<Stage> stages, int number) {
        start();
        writeTableau(stages, number);
        return book;
    }

    Book answer(LinearProgram program, Tableau last) {
        start();
        writeAnswer(program, last);
        return book;
    }

    Book data(LinearProgram program) {
        start();
        writeData(program);
        return book;
    }

    private void start() {
        book = new Book();
        sheet = "";
        row = 0;
        left = 0;
    }

    /** The problem's data as a Solver model has them. */
    private void writeData(LinearProgram program) {
        line(Stream.concat(Stream.of(text("costs")), program.costs().stream().map(this::number)));
        for (Constraint constraint : program.constraints()) {
            line(Stream.of(
                            Stream.of(text("resource")),
                            constraint.coefficients().stream().map(this::number),
                            Stream.of(text(constraint.relation().symbol()), number(constraint.rhs())))
                    .flatMap(Function.identity()));
        }
        row += 2;
    }

    private void writeTableau(List<Stage> stages, int number) {
        Tableau tableau = stages.get(number).tableau();
        List<Integer> columns = IntStream.range(0, tableau.width())
                .filter(j -> !has(Habit.CONDENSED) || !tableau.basis().contains(j))
                .boxed()
                .sorted(Comparator.comparingLong(j -> has(Habit.SHUFFLED_COLUMNS)
                        ? shuffled(tableau.columns().get(j).name().hashCode())
                        : j))
                .toList();
        if (has(Habit.TITLES)) {
            line(Stream.of(text((has(Habit.CYRILLIC) ? "Таблица " : "Tableau ") + number)));
        }
        if (number == 0
                || !has(Habit.HEADER_ONCE)
                || has(Habit.SIDE_BY_SIDE)
                || stages.get(number - 1).tableau().width() != tableau.width()
                || has(Habit.CONDENSED)) {
            writeHeader(tableau, columns);
        }
        if (has(Habit.ESTIMATES_ON_TOP)) {
            writeEstimates(tableau, number, columns);
        }
        Optional<Integer> entering = stages.stream()
                .skip(number + 1L)
                .limit(1)
                .flatMap(next ->
                        next.tableau().basis().stream().map(next.tableau().columns()::get))
                .map(tableau.columns()::indexOf)
                .filter(j -> j >= 0 && !tableau.basis().contains(j))
                .findFirst();
        IntStream.range(0, tableau.height())
                .boxed()
                .sorted(Comparator.comparingLong(i -> has(Habit.SHUFFLED_ROWS) ? shuffled(i) : i))
                .forEach(i -> {
                    Content ratio = entering.map(j ->
                                    Moves.ratio(tableau, i, j).map(this::number).orElse(text("—")))
                            .orElse(null);
                    IntFunction<Content> cell =
                            j -> has(Habit.EMPTY_ZEROS) && tableau.at(i, j).isZero() ? null : number(tableau.at(i, j));
                    tableauLine(
                            List.of(number, i),
                            name(tableau.basic(i)),
                            cost(tableau, tableau.basis().get(i)),
                            number(Rational.ZERO),
                            MValue.of(tableau.rhs().get(i)),
                            columns,
                            cell,
                            ratio);
                });
        if (!has(Habit.ESTIMATES_ON_TOP)) {
            if (has(Habit.DELTA_LABELS)) {
                tableauLine(null, null, null, null, null, columns, j -> text("Δ" + (j + 1)), null);
            }
            writeEstimates(tableau, number, columns);
        }
    }

    private void writeHeader(Tableau tableau, List<Integer> columns) {
        if (has(Habit.COSTS_ABOVE_HEADER)) {
            tableauLine(null, null, null, null, null, columns, j -> cost(tableau, j), null);
        }
        if (!has(Habit.NO_HEADER)) {
            String basis = has(Habit.EQUATION_LABELS) ? null : has(Habit.CYRILLIC) ? "Базис" : "Basis";
            cells(
                    null,
                    text(basis),
                    text(has(Habit.CYRILLIC) ? "Сб" : "cB"),
                    text("z"),
                    has(Habit.EQUATION_LABELS) ? null : text("b"),
                    columns,
                    j -> text(name(tableau.columns().get(j))),
                    text("θ"));
        }
        if (has(Habit.COSTS_UNDER_HEADER) && !has(Habit.COSTS_ABOVE_HEADER)) {
            tableauLine(null, null, null, null, null, columns, j -> cost(tableau, j), null);
        }
    }

    private void writeEstimates(Tableau tableau, int number, List<Integer> columns) {
        int sign = has(Habit.C_MINUS_Z) ? -1 : 1;
        boolean twoRows = has(Habit.TWO_ROWS) && tableau.costs().stream().anyMatch(MValue::hasM);
        UnaryOperator<MValue> shown = value -> twoRows ? MValue.of(value.constant()) : withM(value);
        if (has(Habit.Z_ROW) && !twoRows) {
            Tableau priced = tableau.priced(
                    tableau.sense(),
                    variable -> tableau.costs().get(tableau.columns().indexOf(variable)));
            tableauLine(
                    null,
                    "zj",
                    null,
                    null,
                    shown.apply(priced.value()),
                    columns,
                    j -> typing.enter(shown.apply(
                            priced.estimates().get(j).plus(tableau.costs().get(j)))),
                    null);
        }
        tableauLine(
                List.of(number, MARGIN),
                sign > 0 ? "Δ" : "-F",
                null,
                number(Rational.ONE),
                shown.apply(tableau.value()).times(sign),
                columns,
                j -> typing.enter(shown.apply(tableau.estimates().get(j)).times(sign)),
                null);
        if (twoRows) {
            tableauLine(
                    null,
                    "m+2",
                    null,
                    null,
                    MValue.of(tableau.value().m().times(sign)),
                    columns,
                    j -> number(tableau.estimates().get(j).m().times(sign)),
                    null);
        }
    }

    private void tableauLine(
            List<Integer> key,
            String label,
            Content cost,
            Content z,
            MValue rhs,
            List<Integer> columns,
            IntFunction<Content> cell,
            Content ratio) {
        Content value = rhs == null
                ? null
                : has(Habit.EQUATION_LABELS)
                        ? text(label + " = " + (typing == Typing.ROUNDED ? Typing.decimal(rhs) : rhs))
                        : typing.enter(rhs);
        cells(key, has(Habit.EQUATION_LABELS) ? null : text(label), cost, z, value, columns, cell, ratio);
    }

    private void cells(
            List<Integer> key,
            Content label,
            Content cost,
            Content z,
            Content rhs,
            List<Integer> columns,
            IntFunction<Content> cell,
            Content ratio) {
        boolean labelled = !has(Habit.NO_LABELS) && !has(Habit.EQUATION_LABELS);
        boolean rhsLeft = has(Habit.RHS_LEFT) || has(Habit.EQUATION_LABELS);
        width = 0;
        next(labelled && !has(Habit.LABELS_RIGHT), label, null, 0);
        next(has(Habit.COST_COLUMN), cost, null, 0);
        next(rhsLeft, rhs, key, MARGIN);
        next(has(Habit.Z_COLUMN), z, null, 0);
        columns.forEach(j -> next(true, cell.apply(j), key, j));
        next(labelled && has(Habit.LABELS_RIGHT), label, null, 0);
        next(!rhsLeft, rhs, key, MARGIN);
        next(has(Habit.RATIOS), ratio, null, 0);
        row++;
    }

    private void next(boolean present, Content content, List<Integer> key, int column) {
        if (present && key != null) {
            addresses.put(List.of(key.get(0), key.get(1), column), sheet + "!" + new Address(row, left + width));
        }
        if (present) {
            put(row, left + width++, content);
        }
    }

    private void writeAnswer(LinearProgram program, Tableau last) {
        Optional<Status> proved = Moves.proves(last);
        row++;
        line(Stream.of(text(has(Habit.CYRILLIC) ? "Ответ:" : "Answer:")));
        if (proved.isPresent() && proved.get() != Status.OPTIMAL) {
            boolean unbounded = proved.get() == Status.UNBOUNDED;
            line(Stream.of(text(
                    has(Habit.CYRILLIC)
                            ? unbounded ? "функция не ограничена" : "допустимых планов нет"
                            : Codes.of(proved.get()))));
            return;
        }
        List<Rational> x = Solver.solve(program, Strategy.DEFAULT).form().point(last);
        for (int j = 0; j < x.size(); j++) {
            line(Stream.of(text(name(program.variables().get(j)) + " ="), number(x.get(j))));
        }
        line(Stream.of(text("F ="), number(last.value().constant())));
    }

    private void line(Stream<Content> contents) {
        List<Content> cells = contents.toList();
        IntStream.range(0, cells.size()).forEach(k -> put(row, left + k, cells.get(k)));
        row++;
    }

    private void put(int atRow, int column, Content content) {
        if (content != null) {
            book.put(sheet, new Address(atRow, column), content);
        }
    }

    private long shuffled(int key) {
        return new Random(seed * 1_000_003 + key * 7_919_000_041L).nextLong();
    }

    private Content cost(Tableau tableau, int column) {
        return typing.enter(withM(tableau.costs().get(column)));
    }

    private MValue withM(MValue value) {
        return has(Habit.M_AS_NUMBER) ? MValue.of(value.m().times(NUMERIC_M).plus(value.constant())) : value;
    }

    private String name(Variable variable) {
        return name(variable.name());
    }

    private String name(String latin) {
        return has(Habit.CYRILLIC) ? latin.replace('x', 'х') : latin;
    }

    private Content number(Rational value) {
        return typing.enter(MValue.of(value));
    }

    private static Content text(String text) {
        return text == null ? null : new Content.Text(text);
    }

    private boolean has(Habit habit) {
        return habits.contains(habit);
    }
}
