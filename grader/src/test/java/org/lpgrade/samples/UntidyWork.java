package org.lpgrade.samples;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.Rational;

/** Work whose look may change on the way, set out in any direction and among other numbers; the same for the same seed. */
public final class UntidyWork {
    private static final String SHEET = "Sheet1";

    /** What may change from one tableau to the next. The signs and the way to write M stay. */
    private static final Set<Habit> LOOKS = EnumSet.of(
            Habit.RHS_LEFT,
            Habit.ESTIMATES_ON_TOP,
            Habit.CONDENSED,
            Habit.COST_COLUMN,
            Habit.Z_COLUMN,
            Habit.RATIOS,
            Habit.COSTS_ABOVE_HEADER,
            Habit.LABELS_RIGHT,
            Habit.SHUFFLED_COLUMNS,
            Habit.SHUFFLED_ROWS,
            Habit.Z_ROW);

    private enum Flow {
        DOWN,
        WANDERING,
        UP,
        RIGHT,
        LEFT,
        SHEETS
    }

    private enum Clutter {
        DATA_FIRST,
        DATA_RESTATED,
        COPIES,
        NOTES,
        DOUBLE_SPACED,
        SPACER
    }

    private final Random random;
    private final Set<Habit> habits;
    private final Set<Habit> laterHabits;
    private final Typing typing;
    private final Flow flow;
    private final Set<Clutter> clutter = EnumSet.noneOf(Clutter.class);
    private final long seed;
    private final Book book = new Book();
    private final Map<List<Integer>, String> addresses = new HashMap<>();
    private final Map<String, String> originals = new HashMap<>();
    private String sheet = SHEET;
    private int row;
    private int column;

    public UntidyWork(long seed, Typing typing) {
        this.seed = seed;
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.typing = typing;
        this.habits = Habit.mix(random);
        this.laterHabits = new TreeSet<>(habits);
        for (Habit look : random.nextInt(4) == 0 ? LOOKS : Set.<Habit>of()) {
            if (random.nextInt(4) == 0 && !laterHabits.remove(look)) {
                laterHabits.add(look);
            }
        }
        this.flow = random.nextBoolean() ? Flow.DOWN : Flow.values()[random.nextInt(Flow.values().length)];
        Stream.of(Clutter.values()).filter(kind -> random.nextInt(7) == 0).forEach(clutter::add);
    }

    /** Such as {@code Sheet1!D7}; null for a cell that this layout leaves out. */
    public String addressOf(int tableau, int tableauRow, int tableauColumn) {
        return addresses.get(List.of(tableau, tableauRow, tableauColumn));
    }

    /** The cell that a cell of a copy repeats; any other cell itself. */
    public String original(String address) {
        return originals.getOrDefault(address, address);
    }

    public Book write(LinearProgram program, List<Stage> stages) {
        int change = 1 + random.nextInt(3);
        row = flow == Flow.UP ? 40 * stages.size() : 1;
        column = flow == Flow.LEFT ? 30 * stages.size() : random.nextInt(4);
        Handwriting hand = new Handwriting(habits, typing, seed);
        if (clutter.contains(Clutter.DATA_FIRST)) {
            advance(hand.data(program), false);
        }
        for (int number = 0; number < stages.size(); number++) {
            hand = new Handwriting(number < change ? habits : laterHabits, typing, seed);
            if (clutter.contains(Clutter.DATA_RESTATED) && flow == Flow.DOWN) {
                advance(restated(stages.get(0).tableau(), stages.get(number).tableau()), false);
            }
            UnaryOperator<Address> placed = advance(hand.tableau(stages, number), true);
            String originalSheet = sheet;
            Tableau tableau = stages.get(number).tableau();
            for (int cell = 0; cell < (tableau.height() + 1) * (tableau.width() + 1); cell++) {
                List<Integer> key = List.of(number, cell / (tableau.width() + 1) - 1, cell % (tableau.width() + 1) - 1);
                String address = hand.addressOf(number, key.get(1), key.get(2));
                if (address != null) {
                    addresses.put(key, sheet + "!" + placed.apply(Address.parse(address.substring(1))));
                }
            }
            if (clutter.contains(Clutter.COPIES) && number + 1 < stages.size() && random.nextBoolean()) {
                UnaryOperator<Address> copied = advance(hand.tableau(stages, number), true);
                for (Cell cell : hand.tableau(stages, number).sheets().get(0).cells()) {
                    originals.put(
                            sheet + "!" + copied.apply(cell.address()),
                            originalSheet + "!" + placed.apply(cell.address()));
                }
            }
        }
        if (!habits.contains(Habit.NO_ANSWER)) {
            int top = book.height(sheet);
            paste(
                    hand.answer(program, stages.get(stages.size() - 1).tableau()),
                    cell -> new Address(top + cell.row(), column + cell.column()));
        }
        return book;
    }

    /** Puts a piece after the one before, and tells where its cells went. */
    private UnaryOperator<Address> advance(Book piece, boolean isTableau) {
        List<Cell> cells = piece.sheets().get(0).cells();
        int pitch = isTableau && clutter.contains(Clutter.DOUBLE_SPACED) ? 2 : 1;
        int last =
                cells.stream().mapToInt(cell -> cell.address().column()).max().orElseThrow();
        int spacer = isTableau && clutter.contains(Clutter.SPACER) && random.nextBoolean() ? last : Integer.MAX_VALUE;
        int height = pitch * piece.height(piece.sheets().get(0).name());
        int gap = habits.contains(Habit.TOUCHING) && isTableau ? 0 : 1 + random.nextInt(2);
        if (book.height(sheet) > 0) {
            switch (flow) {
                case DOWN, WANDERING -> row = book.height(sheet) + gap;
                case UP -> row -= height + gap;
                case LEFT -> column -= last + 4 + gap;
                case RIGHT -> column = rightEdge() + 1 + Math.max(1, gap);
                case SHEETS -> sheet = SHEET + "." + book.sheets().size();
            }
            column = flow == Flow.WANDERING ? random.nextInt(12) : column;
        }
        int top = row;
        int left = column;
        UnaryOperator<Address> placed =
                cell -> new Address(top + pitch * cell.row(), left + cell.column() + (cell.column() >= spacer ? 1 : 0));
        paste(piece, placed);
        if (clutter.contains(Clutter.NOTES) && flow != Flow.LEFT) {
            Content note = random.nextBoolean()
                    ? new Content.Text("check again")
                    : new Content.Numeric(random.nextInt(-5, 40));
            book.put(sheet, new Address(top + random.nextInt(height), left + last + 3), note);
        }
        return placed;
    }

    private void paste(Book piece, UnaryOperator<Address> placed) {
        piece.sheets().get(0).cells().forEach(cell -> book.put(sheet, placed.apply(cell.address()), cell.content()));
    }

    private int rightEdge() {
        return book.sheets().get(0).cells().stream()
                .mapToInt(cell -> cell.address().column())
                .max()
                .orElseThrow();
    }

    /** c, A, b and the basis's columns B, as the revised method writes them before each tableau. */
    private static Book restated(Tableau first, Tableau current) {
        StringBuilder text = new StringBuilder("c =|" + joined(first.costs()) + "\n\n");
        for (int i = 0; i < first.height(); i++) {
            text.append(i == 0 ? "A =|" : "|")
                    .append(joined(first.rows().get(i)))
                    .append(i == 0 ? "||b =|" : "|||")
                    .append(first.rhs().get(i))
                    .append('\n');
        }
        for (List<Rational> row : first.rows()) {
            text.append("\n|")
                    .append(joined(Lists.map(
                            current.basis(),
                            j -> row.get(
                                    first.columns().indexOf(current.columns().get(j))))));
        }
        return Book.of(text.toString());
    }

    private static String joined(List<?> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining("|"));
    }

    @Override
    public String toString() {
        return habits + (habits.equals(laterHabits) ? "" : " then " + laterHabits) + " " + flow + " " + clutter + " "
                + typing;
    }
}
