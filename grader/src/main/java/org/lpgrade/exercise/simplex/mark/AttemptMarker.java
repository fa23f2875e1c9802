package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.exercise.simplex.cells.CellJudge;
import org.lpgrade.exercise.simplex.cells.CellJudge.Guess;
import org.lpgrade.exercise.simplex.cells.CountedTableaux;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.Attempt;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.math.Rational;

/**
 * Marks one attempt at a problem: its cells, its moves, its stop and its answer. Work with no estimates, or reduced
 * costs (z − c), goes to review, since nothing shows which objective it is for.
 */
final class AttemptMarker {
    /** How many meanings of a date are tried: day/month, month/day, and a decimal such as 1.5. */
    private static final int DATE_READINGS = 3;

    private final PreparedProblem prepared;
    private final Attempt attempt;
    private final List<MarkedTableau> counted;
    private final MarkedTableau last;
    private final List<Finding> findings = new ArrayList<>();

    private AttemptMarker(PreparedProblem prepared, Attempt attempt, List<MarkedTableau> counted) {
        this.prepared = prepared;
        this.attempt = attempt;
        this.counted = counted;
        this.last = counted.get(counted.size() - 1);
    }

    /** @param bestOfSeveral whether the student made other attempts too */
    static ProblemResult mark(PreparedProblem prepared, Attempt attempt, boolean bestOfSeveral) {
        Function<Guess, List<MarkedTableau>> marking =
                guess -> CountedTableaux.of(attempt, new CellJudge(prepared.precision(), guess));
        List<MarkedTableau> counted = marking.apply(new Guess(0, false));
        // A wrong cell that became a date could have been typed in several ways. Take the one that leaves the fewest
        // wrong cells after it.
        int dateReading = 0;
        for (int reading = 1;
                reading < DATE_READINGS && count(counted, Code.WRONG_CELL) > 1 && Conventions.hasDates(attempt);
                reading++) {
            List<MarkedTableau> other = marking.apply(new Guess(reading, false));
            if (faultyCells(other) < faultyCells(counted)) {
                counted = other;
                dateReading = reading;
            }
        }
        // Decide in the same way whether an empty cell meant zero.
        if (count(counted, Code.BLANK_CELL) > 0 && faultyCells(counted) > 1) {
            List<MarkedTableau> other = marking.apply(new Guess(dateReading, true));
            counted = faultyCells(other) < faultyCells(counted) ? other : counted;
        }
        return new AttemptMarker(prepared, attempt, counted).result(bestOfSeveral);
    }

    private static int faultyCells(List<MarkedTableau> tableaux) {
        return count(tableaux, Code.WRONG_CELL) + count(tableaux, Code.BLANK_CELL);
    }

    private static int count(List<MarkedTableau> tableaux, Code code) {
        return Lists.count(
                Lists.flatMap(tableaux, MarkedTableau::findings),
                finding -> finding.code() == code && finding.severity() == Severity.ERROR);
    }

    private ProblemResult result(boolean bestOfSeveral) {
        Problem problem = prepared.problem();
        // The equations may be written out before the method's own first tableau.
        MethodJudge.judge(
                        prepared,
                        Lists.first(counted, marked -> marked.written().hasEstimates())
                                .orElse(counted.get(0)))
                .ifPresent(findings::add);
        MoveJudge moves = new MoveJudge(problem.settings());
        for (MarkedTableau marked : counted) {
            findings.addAll(marked.findings());
            if (marked.number() < last.number()) {
                MarkedTableau next = counted.get(marked.number() + 1);
                findings.addAll(RatioJudge.judge(marked, next, prepared.precision()));
                moves.judge(marked, next).ifPresent(findings::add);
            }
        }
        AnswerJudge answer = new AnswerJudge(prepared, attempt.answer(), last);
        Set<Status> proved = MoveObjectives.proved(last);
        boolean finished = !proved.isEmpty() || overshoots(answer);
        if (!finished) {
            noteStop();
        }
        findings.addAll(answer.judge(proved));
        if (finished && problem.task().involvesDual()) {
            DualPointJudge.judge(prepared, attempt, last).ifPresent(findings::add);
        }
        Rational progress = finished ? Rational.ONE : Progress.of(counted.get(0), last);
        Rational share = Score.share(problem, findings, progress, finished || answer.isTrue());
        ShownWork work = ExcerptBuilder.work(attempt, counted, Conventions.of(attempt, counted, bestOfSeveral));
        boolean ownObjective = Lists.any(counted, marked -> marked.written().hasEstimates())
                && !MisreadingSigns.showsOtherObjective(counted.get(0));
        return ProblemResult.of(
                problem, ownObjective ? share : Rational.ZERO, counted.size(), withDoubts(ownObjective), work);
    }

    /**
     * Whether the work went on after a final tableau and still counts as finished: it states the true answer, or the
     * extra pivot is already marked as an error.
     */
    private boolean overshoots(AnswerJudge answer) {
        return counted.stream()
                .filter(marked -> !MoveObjectives.proved(marked).isEmpty())
                .anyMatch(proof -> answer.isTrue()
                        || Lists.any(
                                findings,
                                finding -> Score.isMove(finding)
                                        && finding.code() != Code.PIVOT_RULE
                                        && Objects.equals(finding.tableau(), proof.number())));
    }

    private void noteStop() {
        boolean loop = Lists.any(
                counted.subList(0, Math.max(0, last.number() - 1)),
                earlier -> earlier.body().hasBasisOf(last.body())
                        && earlier.written().isPhaseOne() == last.written().isPhaseOne());
        findings.add(Finding.of(loop ? Code.CYCLING : Code.STOPPED_EARLY, Severity.ERROR)
                .inTableau(last.number())
                .at(last.place()));
    }

    /** Drops the findings from the first tableau that we may have misread onwards, and asks for a review there. */
    private List<Finding> withDoubts(boolean ownObjective) {
        for (MarkedTableau marked : counted) {
            boolean startsObjective = marked.number() == 0
                    || (counted.get(marked.number() - 1).written().isPhaseOne()
                            && !marked.written().isPhaseOne());
            if (!ownObjective
                    || MisreadingSigns.lacksEstimates(marked)
                    || (startsObjective && MisreadingSigns.showsOtherObjective(marked))) {
                int doubted = marked.number();
                Stream<Finding> sure = findings.stream()
                        .filter(finding -> finding.tableau() != null && finding.tableau() < doubted)
                        .filter(finding -> !(Score.isMove(finding) && Objects.equals(finding.tableau(), doubted - 1)));
                return Stream.concat(
                                sure,
                                Stream.of(Finding.of(Code.UNSURE_READING, Severity.REVIEW)
                                        .inTableau(doubted)
                                        .at(marked.place())))
                        .toList();
            }
        }
        return findings;
    }
}
