package org.lpgrade.exercise.simplex.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Line;

/** Reads an outline's constraints, and tries each line beside it, or beside a later tableau, as the objective. */
public final class ProgramGuesses {
    private static final int MOST_LATER_OBJECTIVES = 10;
    private static final int COST_REACH = 4;

    /** @param numbers a cost for each of the outline's variables, then the constant */
    private record Objective(
            List<Rational> numbers, @Nullable Line line) {}

    private final Outline outline;
    private final List<Integer> artificialRows;
    private final boolean condensed;

    /** The outline's variables, without the artificial ones. */
    private final List<Integer> real;

    private ProgramGuesses(Outline outline, List<Integer> artificialRows, boolean condensed) {
        this.outline = outline;
        this.artificialRows = artificialRows;
        this.condensed = condensed;
        List<Integer> artificial = condensed
                ? List.of()
                : Lists.flatMap(artificialRows, row -> last(outline.unitColumns(row, Rational.ONE)));
        this.real = Lists.indices(outline.width(), j -> !artificial.contains(j));
    }

    /**
     * The outline has every variable's column, but perhaps an artificial's.
     *
     * @param later the outlines that may be this problem's further tableaux, where phase 2 first shows the costs
     */
    public static List<ProgramGuess> full(Outline outline, List<Outline> later) {
        List<List<Integer>> shown = ArtificialRows.byObjective(outline);
        List<Integer> likely = ArtificialRows.byColumns(outline);
        return Lists.flatMap(Lists.distinct(Lists.concat(shown, List.of(likely, List.<Integer>of()))), rows -> {
            ProgramGuesses guesses = new ProgramGuesses(outline, rows, false);
            List<Objective> objectives = guesses.objectivesBeside(outline);
            if (!rows.isEmpty() && !guesses.showsRealCosts()) {
                objectives = Lists.concat(objectives, guesses.laterObjectives(later));
            }
            return guesses.programs(objectives, 1, oddities(outline, rows, shown));
        });
    }

    /** Rows with a surplus and a penalty in sight are sure to be artificial. With no basis at all, a condensed tableau is likelier. */
    private static int oddities(Outline outline, List<Integer> rows, List<List<Integer>> shown) {
        List<Integer> likely = ArtificialRows.byColumns(outline);
        boolean contrary =
                !likely.isEmpty() && Lists.any(shown, others -> others.containsAll(likely)) && !shown.contains(rows);
        return (contrary ? 2 : 0) + (outline.showsBasis() || shown.contains(rows) ? 0 : 1);
    }

    /** Each row has a basic variable with no column. In a dictionary, x_B = b − Ax, the coefficients are negated. */
    public static List<ProgramGuess> condensed(Outline outline) {
        return Lists.flatMap(Lists.concat(List.of(List.<Integer>of()), ArtificialRows.byObjective(outline)), rows -> {
            ProgramGuesses guesses = new ProgramGuesses(outline, rows, true);
            List<Objective> objectives = guesses.objectivesBeside(outline);
            return Lists.concat(
                    guesses.programs(objectives, 1, rows.isEmpty() ? 0 : 1),
                    rows.isEmpty() ? guesses.programs(objectives, -1, 0) : List.of());
        });
    }

    private boolean showsRealCosts() {
        return Lists.any(
                outline.neighbours(),
                line -> Lists.any(
                        real,
                        j -> outline.numbersOf(line).get(j).hasM()
                                && !outline.numbersOf(line).get(j).constant().isZero()));
    }

    /** A line is the costs or their negatives, as they stand or once M or the costs c_B are taken out. */
    private List<Objective> objectivesBeside(Outline source) {
        List<Objective> objectives = new ArrayList<>();
        for (Line line : source.neighbours()) {
            List<Rational> numbers = Lists.map(source.numbersOf(line), MValue::constant);
            // A row of z starts as zeros.
            if (!Lists.all(numbers, Rational::isZero)) {
                objectives.add(new Objective(numbers, line));
            }
            Rational m = ArtificialRows.numberForM(source, artificialRows, numbers);
            if (!m.isZero()) {
                objectives.add(
                        new Objective(plus(numbers, m.negate(), ArtificialRows.sum(source, artificialRows)), line));
            }
            for (List<Rational> z : rowsOfZ(source)) {
                // With the right c_B, z is the objective's value.
                if (z.get(source.width())
                        .abs()
                        .equals(numbers.get(source.width()).abs())) {
                    objectives.add(new Objective(withConstant(plus(z, Rational.ONE, numbers), Rational.ZERO), null));
                    objectives.add(
                            new Objective(withConstant(plus(z, Rational.MINUS_ONE, numbers), Rational.ZERO), null));
                }
            }
        }
        return objectives;
    }

    /** The row z = c_B·A, for each column on the left that may be c_B. */
    private static List<List<Rational>> rowsOfZ(Outline source) {
        List<List<Rational>> rows = new ArrayList<>();
        int left = source.spot().range().first().column();
        for (int column = left - 1; column >= Math.max(0, left - COST_REACH); column--) {
            List<Rational> z = Collections.nCopies(source.width() + 1, Rational.ZERO);
            for (int row = 0; row < source.height(); row++) {
                z = plus(z, source.table().at(row, column).value().constant(), source.row(row));
            }
            if (!z.get(source.width()).isZero()) {
                rows.add(z);
            }
        }
        return rows;
    }

    /** Every row of estimates in phase 2 is the same objective, once the slacks are put in terms of the other variables. */
    private List<Objective> laterObjectives(List<Outline> later) {
        Map<List<Rational>, Integer> votes = new LinkedHashMap<>();
        for (Outline other : later) {
            if (other.height() == outline.height()
                    && (other.width() == real.size() || other.width() == outline.width())
                    && other.oddities() <= 2) {
                for (Objective objective : objectivesBeside(other)) {
                    List<Rational> numbers = new ArrayList<>(Collections.nCopies(outline.width() + 1, Rational.ZERO));
                    for (int k = 0; k < real.size(); k++) {
                        numbers.set(
                                real.get(k), objective.numbers().get(other.width() == real.size() ? k : real.get(k)));
                    }
                    numbers.set(outline.width(), objective.numbers().get(other.width()));
                    // The costs themselves say more than estimates do.
                    votes.merge(
                            withoutSlacks(numbers),
                            (other.oddities() == 0 ? 4 : 1)
                                    * (objective.line() == null
                                                    || numbers.get(outline.width())
                                                            .isZero()
                                            ? 2
                                            : 1),
                            Integer::sum);
                }
            }
        }
        return Stream.concat(
                        votes.entrySet().stream()
                                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                                .limit(MOST_LATER_OBJECTIVES)
                                .map(Map.Entry::getKey),
                        Stream.of(Collections.nCopies(outline.width() + 1, Rational.ZERO)))
                .map(numbers -> new Objective(numbers, null))
                .toList();
    }

    /** The value may have either sign, and the one that leaves no constant is taken. */
    private List<Rational> withoutSlacks(List<Rational> numbers) {
        Rational value = numbers.get(outline.width());
        List<Rational> reduced = withConstant(numbers, Rational.ZERO);
        for (int row = 0; row < outline.height() && !value.isZero(); row++) {
            for (int slack : last(units(row))) {
                reduced = plus(
                        reduced,
                        reduced.get(slack).times(outline.at(row, slack)).negate(),
                        outline.row(row));
            }
        }
        Rational shift = reduced.get(outline.width());
        List<Rational> costs = reduced;
        return withConstant(
                Lists.tabulate(costs.size(), j -> real.contains(j) ? costs.get(j) : Rational.ZERO),
                shift.abs().equals(value.abs()) ? Rational.ZERO : value.plus(shift));
    }

    private List<ProgramGuess> programs(List<Objective> objectives, int sign, int oddities) {
        int ofOutline = outline.oddities() + oddities;
        boolean severalLines = outline.neighbours().size() > 1;
        List<ProgramGuess> guesses = new ArrayList<>();
        for (Objective objective : objectives) {
            Rational value = objective.numbers().get(outline.width());
            // A value beside the costs is the objective's constant, or a slip. Costs that were worked out may well
            // leave one.
            for (Rational constant : Lists.distinct(List.of(Rational.ZERO, value, value.negate()))) {
                for (int costSign : new int[] {1, -1}) {
                    List<Rational> costs = Lists.map(objective.numbers(), cost -> cost.times(costSign));
                    // Min F is max −F to a row of estimates, though not to a row of costs or of z.
                    for (Sense sense : severalLines ? List.of(Sense.values()) : List.of(Sense.MAXIMIZE)) {
                        program(sense, costs, constant, sign)
                                .ifPresent(program -> guesses.add(new ProgramGuess(
                                        outline,
                                        program,
                                        objective.line(),
                                        ofOutline + (constant.isZero() || objective.line() == null ? 0 : 1))));
                    }
                }
            }
        }
        return guesses;
    }

    /** A row's last unit column is its slack if that costs nothing. */
    private Optional<LinearProgram> program(Sense sense, List<Rational> costs, Rational constant, int sign) {
        List<List<Integer>> slacks = Lists.tabulate(
                outline.height(),
                row -> condensed
                        ? List.of()
                        : last(Lists.filter(units(row), j -> costs.get(j).isZero())));
        List<Integer> variables = Lists.filter(real, j -> Lists.none(slacks, slack -> slack.contains(j)));
        List<Constraint> constraints = Lists.tabulate(outline.height(), row -> {
            int slack = slacks.get(row).isEmpty()
                    ? (condensed && !artificialRows.contains(row) ? 1 : 0)
                    : outline.at(row, slacks.get(row).get(0)).signum();
            Rational rhs = outline.row(row).get(outline.width());
            // The dual simplex method starts from a ≥ that was multiplied by −1.
            int turn = slack > 0 && rhs.signum() < 0 ? -1 : 1;
            Relation relation = slack == 0 ? Relation.EQUAL : slack * turn > 0 ? Relation.AT_MOST : Relation.AT_LEAST;
            return new Constraint(
                    Lists.map(variables, j -> outline.at(row, j).times(sign * turn)), relation, rhs.times(turn));
        });
        return variables.isEmpty() || Lists.any(constraints, row -> Lists.all(row.coefficients(), Rational::isZero))
                ? Optional.empty()
                : Optional.of(new LinearProgram(
                        sense,
                        outline.names(variables),
                        Lists.map(variables, costs::get),
                        constraints,
                        Set.of(),
                        Set.of(),
                        constant));
    }

    /** A row's unit columns of either sign, but for its artificial's. */
    private List<Integer> units(int row) {
        List<Integer> units =
                Lists.concat(outline.unitColumns(row, Rational.ONE), outline.unitColumns(row, Rational.MINUS_ONE));
        return Lists.filter(real, units::contains);
    }

    private static List<Integer> last(List<Integer> columns) {
        return columns.subList(Math.max(0, columns.size() - 1), columns.size());
    }

    private static List<Rational> plus(List<Rational> row, Rational factor, List<Rational> other) {
        return Lists.tabulate(row.size(), j -> row.get(j).plus(other.get(j).times(factor)));
    }

    private static List<Rational> withConstant(List<Rational> numbers, Rational constant) {
        return Lists.concat(numbers.subList(0, numbers.size() - 1), List.of(constant));
    }
}
