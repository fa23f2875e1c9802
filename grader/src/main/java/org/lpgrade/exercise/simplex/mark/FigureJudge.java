package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.answer.StatedAnswer.Figure;
import org.lpgrade.sheet.number.Entry;

/**
 * Judges the numbers of an answer that have no name we know, as in "the profit is 99". Words are not read, so this
 * works in any language: a number that is nothing else in the work is taken for the objective's value.
 */
final class FigureJudge {
    /** Up to this, a whole number met in passing counts steps, rows or days. */
    private static final Rational LARGEST_COUNT = Rational.of(12);

    /** More strange numbers than this are some other text, such as the next problem. */
    private static final int MOST_STRANGE = 2;

    private final PreparedProblem exercise;
    private final StatedAnswer answer;
    private final @Nullable MarkedTableau last;
    private final List<Figure> firm;

    FigureJudge(PreparedProblem exercise, StatedAnswer answer, @Nullable MarkedTableau last) {
        this.exercise = exercise;
        this.answer = answer;
        this.last = last;
        this.firm = Lists.filter(
                answer.figures(), figure -> figure.firm() && (figure.presented() || !isCount(figure.entry())));
    }

    /** Whether the answer gives this number, and no other. */
    boolean isOnly(Rational number) {
        return !firm.isEmpty() && Lists.all(firm, figure -> fits(figure, number));
    }

    boolean presentsResult() {
        return !firm.isEmpty() && (answer.announced() || !strange().isEmpty());
    }

    /** An error where the number is clearly the answer, a doubt where it may be. */
    Optional<Finding> judge(Spot spot) {
        List<Rational> objectives = objectives();
        if (firm.isEmpty()
                || Lists.any(answer.figures(), figure -> Lists.any(objectives, value -> fits(figure, value)))) {
            return Optional.empty();
        }
        // Alone after "Answer", a number that is met elsewhere in the work is still given as the result.
        List<Figure> strange = answer.announced()
                        && firm.size() == 1
                        && answer.values().isEmpty()
                        && Lists.none(coordinates(), value -> fits(firm.get(0), value))
                ? firm
                : strange();
        if (strange.isEmpty() || (strange.size() > MOST_STRANGE && !answer.announced())) {
            return Optional.empty();
        }
        if (!answer.announced()
                || strange.size() > 1
                || !(exercise.solution().outcome() instanceof Outcome.Optimal optimum)) {
            return Optional.of(AnswerJudge.unsure(spot));
        }
        Entry entry = strange.get(0).entry();
        boolean clear = strange.get(0).presented() || firm.size() == 1;
        return Optional.of(
                clear
                        ? Finding.of(Code.WRONG_ANSWER, Severity.ERROR)
                                .with("what", "objective")
                                .comparing(optimum.objective().toString(), entry.text())
                                .at(Excerpts.place(spot.page(), entry))
                        : AnswerJudge.unsure(spot));
    }

    private List<Figure> strange() {
        List<Rational> known = new ArrayList<>(coordinates());
        LinearProgram program = exercise.problem().program();
        known.addAll(Lists.concat(program.costs(), program.rhs()));
        known.add(program.constant());
        known.addAll(Lists.flatMap(program.constraints(), Constraint::coefficients));
        for (Tableau tableau : tableaux()) {
            List<Rational> x = exercise.solution().form().point(tableau);
            tableau.rows().forEach(known::addAll);
            known.addAll(tableau.rhs());
            known.addAll(Lists.map(tableau.estimates(), MValue::constant));
            known.addAll(Lists.map(program.constraints(), row -> Rational.dot(row.coefficients(), x)));
            known.addAll(
                    Lists.tabulate(x.size(), j -> x.get(j).times(program.costs().get(j))));
        }
        return Lists.filter(firm, figure -> Lists.none(known, value -> fits(figure, value)));
    }

    private List<Rational> objectives() {
        Rational constant = exercise.problem().program().constant();
        return Lists.concat(
                last == null ? List.of() : last.written().values(constant),
                Lists.flatMap(
                        tableaux(),
                        tableau -> List.of(
                                tableau.value().constant().plus(constant),
                                exercise.problem()
                                        .program()
                                        .objectiveAt(exercise.solution().form().point(tableau)))));
    }

    private List<Rational> coordinates() {
        return Lists.flatMap(tableaux(), exercise.solution().form()::point);
    }

    private List<Tableau> tableaux() {
        return Lists.concat(
                last == null ? List.of() : last.readings(),
                List.of(exercise.solution().last()));
    }

    private boolean fits(Figure figure, Rational value) {
        Precision precision = exercise.precision();
        return precision.fitsLoosely(figure.entry(), MValue.of(value))
                || precision.fitsLoosely(figure.entry(), MValue.of(value.negate()))
                || (!value.isWhole()
                        && !figure.entry().exact()
                        && figure.entry().value().constant().abs().isWithinPartOf(value.abs(), 1000));
    }

    private static boolean isCount(Entry entry) {
        Rational number = entry.value().constant();
        return number.isWhole() && number.signum() >= 0 && number.compareTo(LARGEST_COUNT) <= 0;
    }
}
