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
 * works in any language: a number that matches nothing else in the problem or its last tableau is called strange, and
 * is taken for the objective's value.
 */
final class FigureJudge {
    /** A whole number up to this, met in passing, is taken for a count, as in "after 3 steps". */
    private static final Rational LARGEST_COUNT = Rational.of(12);

    /** With more strange numbers than this, the words are some other text, such as the next problem. */
    private static final int MOST_STRANGE = 2;

    private final PreparedProblem prepared;
    private final StatedAnswer answer;
    private final @Nullable MarkedTableau last;
    private final List<Figure> firm;

    FigureJudge(PreparedProblem prepared, StatedAnswer answer, @Nullable MarkedTableau last) {
        this.prepared = prepared;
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
        // The only number after "Answer" is taken for the result, even if it also occurs elsewhere in the work.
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
                || !(prepared.solution().outcome() instanceof Outcome.Optimal optimum)) {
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

    /** The numbers that match nothing known: no datum, coordinate, cell or estimate (reduced cost, z − c). */
    private List<Figure> strange() {
        List<Rational> known = new ArrayList<>(coordinates());
        LinearProgram program = prepared.problem().program();
        known.addAll(Lists.concat(program.costs(), program.rhs()));
        known.add(program.constant());
        known.addAll(Lists.flatMap(program.constraints(), Constraint::coefficients));
        for (Tableau tableau : tableaux()) {
            List<Rational> x = prepared.solution().form().point(tableau);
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
        Rational constant = prepared.problem().program().constant();
        return Lists.concat(
                last == null ? List.of() : last.written().values(constant),
                Lists.flatMap(
                        tableaux(),
                        tableau -> List.of(
                                tableau.value().constant().plus(constant),
                                prepared.problem()
                                        .program()
                                        .objectiveAt(prepared.solution().form().point(tableau)))));
    }

    private List<Rational> coordinates() {
        return Lists.flatMap(tableaux(), prepared.solution().form()::point);
    }

    private List<Tableau> tableaux() {
        return Lists.concat(
                last == null ? List.of() : last.readings(),
                List.of(prepared.solution().last()));
    }

    private boolean fits(Figure figure, Rational value) {
        Precision precision = prepared.precision();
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
