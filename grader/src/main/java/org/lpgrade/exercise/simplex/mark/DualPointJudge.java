package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.input.Range;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.StandardForm;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.answer.StatedAnswer.Value;
import org.lpgrade.sheet.number.Entry;

/** Marks the dual point of {@code solve-with-dual}. Any optimal one is right, by either convention for its signs. */
final class DualPointJudge {
    private final LinearProgram program;
    private final Outcome.Optimal optimum;
    private final Precision precision;
    private final Attempt attempt;
    private final MarkedTableau last;

    private DualPointJudge(PreparedProblem prepared, Outcome.Optimal optimum, Attempt attempt, MarkedTableau last) {
        this.program = prepared.problem().program();
        this.optimum = optimum;
        this.precision = prepared.precision();
        this.attempt = attempt;
        this.last = last;
    }

    /** A problem with no optimum has no dual point to ask for. */
    static Optional<Finding> judge(PreparedProblem prepared, Attempt attempt, MarkedTableau last) {
        return prepared.solution().outcome() instanceof Outcome.Optimal optimum
                ? new DualPointJudge(prepared, optimum, attempt, last).judge()
                : Optional.empty();
    }

    private Optional<Finding> judge() {
        List<List<Entry>> stated = statedPoints();
        if (stated.isEmpty()) {
            boolean partly = attempt.answer().values().stream()
                    .anyMatch(value -> value.name().matches("[yu]\\d*"));
            return Optional.of(
                    partly || attempt.answer().hasOtherWords()
                            ? Finding.of(Code.UNSURE_ANSWER, Severity.REVIEW).at(last.place())
                            : Finding.of(Code.NO_DUAL_POINT, Severity.ERROR));
        }
        if (stated.stream().anyMatch(this::isRight)) {
            return Optional.empty();
        }
        List<Entry> first = stated.get(0);
        Range range = first.stream()
                .map(Entry::address)
                .reduce(Range.of(first.get(0).address()), Range::including, (a, b) -> b);
        return Optional.of(Finding.of(Code.WRONG_ANSWER, Severity.ERROR)
                .with("what", "y")
                .comparing(
                        list(Duality.reorient(program, optimum.y()).stream()),
                        list(first.stream().map(entry -> entry.value().constant())))
                .at(Excerpts.place(last.written().page(), range)));
    }

    /**
     * The dual points in the answer, written as "y = (…)" or as y1, y2 and so on. Numbers past one for each constraint
     * are the dual's slacks, and are ignored.
     */
    private List<List<Entry>> statedPoints() {
        int count = program.constraints().size();
        List<Value> values = attempt.answer().values();
        List<List<Entry>> points = new ArrayList<>();
        for (String stem : List.of("y", "u")) {
            values.stream()
                    .filter(value ->
                            value.name().equals(stem) && value.numbers().size() >= count)
                    .forEach(value -> points.add(value.numbers().subList(0, count)));
            List<Entry> numbered = IntStream.rangeClosed(1, count)
                    .mapToObj(i -> values.stream()
                            .filter(value -> value.name().equals(stem + i))
                            .findFirst())
                    .flatMap(Optional::stream)
                    .map(value -> value.numbers().get(0))
                    .toList();
            if (numbered.size() == count && program.variables().stream().noneMatch(name -> name.equals(stem + 1))) {
                points.add(numbered);
            }
        }
        return points;
    }

    private boolean isRight(List<Entry> stated) {
        if (attempt.order().size() != stated.size()) {
            // An equation was worked as two inequalities, so the rows are not the problem's.
            List<Rational> y = Lists.map(stated, entry -> entry.value().constant());
            return isOptimal(y)
                    || isOptimal(Duality.reorient(program, y))
                    || Lists.indices(
                                    y.size(),
                                    i -> !precision.fitsLoosely(
                                            stated.get(i), MValue.of(optimum.y().get(i))))
                            .isEmpty();
        }
        List<Entry> byRows = IntStream.range(0, stated.size())
                .mapToObj(i -> stated.get(attempt.order().indexOf(i)))
                .toList();
        List<Rational> asWritten = Collections.nCopies(stated.size(), Rational.ONE);
        return Stream.of(
                        asWritten,
                        Duality.reorient(program, asWritten),
                        attempt.truth().form().factors())
                .anyMatch(factors -> isRight(stated, factors) || isRight(byRows, factors));
    }

    /** @param factors what the student multiplied each constraint by before giving it a dual variable */
    private boolean isRight(List<Entry> stated, List<Rational> factors) {
        List<Integer> rows = IntStream.range(0, stated.size()).boxed().toList();
        List<Rational> y = rows.stream()
                .map(i -> stated.get(i).value().constant().times(factors.get(i)))
                .toList();
        if (isOptimal(y)) {
            return true;
        }
        return Stream.concat(Stream.of(optimum.y()), last.readings().stream().map(this::readOff))
                .anyMatch(known -> rows.stream()
                        .allMatch(i -> precision.fitsLoosely(
                                stated.get(i), MValue.of(known.get(i).over(factors.get(i))))));
    }

    private boolean isOptimal(List<Rational> y) {
        return Duality.dualOf(program).isFeasible(Duality.reorient(program, y))
                && Rational.dot(program.rhs(), y).plus(program.constant()).equals(optimum.objective());
    }

    /**
     * The dual point in a tableau's estimates, or reduced costs (z − c): under each constraint's slack, or else under
     * its artificial.
     */
    private List<Rational> readOff(Tableau tableau) {
        StandardForm form = attempt.truth().form();
        return IntStream.range(0, form.rhs().size())
                .mapToObj(i -> {
                    int column = IntStream.range(0, tableau.width())
                            .filter(j -> !form.variables().get(j).isStructural()
                                    && form.variables().get(j).source() == i)
                            .findFirst()
                            .orElseThrow();
                    return tableau.estimates()
                            .get(column)
                            .constant()
                            .times(form.rows().get(i).get(column))
                            .times(form.factors().get(i));
                })
                .toList();
    }

    private static String list(Stream<Rational> numbers) {
        return numbers.map(Rational::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
